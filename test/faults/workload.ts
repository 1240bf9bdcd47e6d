import { setTimeout as sleep } from "node:timers/promises";
import { inspect, isDeepStrictEqual } from "node:util";
import { runWithDbContext } from "queryd";
import type { Client, Tag } from "./clients.ts";
import { type Database, ITEM_COUNT } from "./database.ts";
import type { Server } from "./protocols.ts";
import type { Random } from "./random.ts";

/** The time limit of statements on the table `limited`. No other statement has one. */
export const LIMIT_MS = 20;

const CALLER_COUNT = 2;
const STEP_COUNT = 14;

/** How the libraries word a lost connection. The plain runs keep this list honest. */
const LOST = [
  /57P01|administrator command|ECONNRESET|EPIPE/,
  /Connection terminated|not queryable|has been discarded/,
  /CONNECTION_(CLOSED|LOST)|ConnectionClosed|closed state/,
  /socket has unexpectedly been closed|connection (is )?closed|closed the connection/i,
  // What kysely-postgres-js makes of a ROLLBACK that fails.
  /PRIVATE_MARK_FOR_DISCARD_METHOD/,
];

/** What may come of a step, other than its right result. */
export interface Allowed {
  readonly loss: boolean;
  readonly timeout: boolean;
  readonly refusal: boolean;
}

/** Ends a step early, and rolls its transaction back. */
class GivenUp extends Error {}

/** Reads, writes, transactions, slow statements and refused ones, each of which knows its right result. */
export class Workload {
  readonly faults: string[] = [];
  timeoutCount = 0;
  readonly #client: Client;
  readonly #server: Server;
  readonly #allowed: Allowed;
  /** For each write, how many rows it may have left. */
  readonly #rowCounts = new Map<number, number[]>();

  constructor(client: Client, server: Server, allowed: Allowed) {
    this.#client = client;
    this.#server = server;
    this.#allowed = allowed;
  }

  async run(random: Random): Promise<void> {
    await Promise.all(Array.from({ length: CALLER_COUNT }, () => this.#call(random.fork())));
  }

  async checkWrites(database: Database): Promise<void> {
    const rows = await database.query("SELECT token FROM entries");
    for (const [token, allowed] of this.#rowCounts) {
      const count = rows.filter((row) => row.token === token).length;
      if (!allowed.includes(count)) this.faults.push(`a write left ${count} rows, not ${allowed.join(" or ")}`);
    }
  }

  async #call(random: Random): Promise<void> {
    const { sql } = this.#client;
    const steps: Record<string, () => Promise<unknown>> = {
      read: () => this.#read(sql, random),
      write: () => this.#write(),
      slow: () => this.#slow(sql, random),
      // A cancel that comes late would hit the second.
      "slow, then unlimited": () => this.#slow(sql, random).finally(() => this.#unlimited(sql)),
      transaction: () => this.#transaction((held) => this.#read(held, random)),
      "slow transaction": () => this.#transaction((held) => this.#slow(held, random)),
      "abandoned transaction": () => this.#transaction(() => Promise.reject(new GivenUp())),
      "unfiltered delete": () => this.#deleteAll(),
    };
    for (let count = 0; count < STEP_COUNT; count++) {
      const [name, step] = random.pick(Object.entries(steps));
      await runWithDbContext({ route: name }, step).catch((error) => this.#judge(name, error));
      // Plans wait for a free connection.
      await sleep(random.pick([0, 0, 5, 30]));
    }
  }

  async #read(sql: Tag, random: Random): Promise<void> {
    const id = random.between(0, ITEM_COUNT - 1);
    this.#expect(await sql`SELECT name FROM items WHERE id <= ${id} ORDER BY id`, "name", names(id + 1));
  }

  async #slow(sql: Tag, random: Random): Promise<void> {
    const seconds = random.pick([LIMIT_MS, LIMIT_MS * 2, LIMIT_MS * 6]) / 1000;
    const rows = await (this.#server === "postgres"
      ? sql`SELECT id, pg_sleep(${seconds})::text FROM limited`
      : sql`SELECT id, SLEEP(${seconds}) FROM limited`
    ).catch((error) => {
      if (!this.#allowed.timeout || error?.code !== "QUERYD_TIMEOUT") throw error;
      this.timeoutCount++;
      throw new GivenUp();
    });
    this.#expect(rows, "id", [1]);
  }

  async #unlimited(sql: Tag): Promise<void> {
    const rows = await (this.#server === "postgres"
      ? sql`SELECT name, pg_sleep(0.04)::text FROM items WHERE id = 0`
      : sql`SELECT name, SLEEP(0.04) FROM items WHERE id = 0`);
    this.#expect(rows, "name", names(1));
  }

  async #write(): Promise<void> {
    const token = this.#rowCounts.size;
    this.#rowCounts.set(token, [0, 1]);
    await this.#client.sql`INSERT INTO entries VALUES (${token})`;
    this.#rowCounts.set(token, [1]);
  }

  async #transaction(between: (sql: Tag) => Promise<void>): Promise<void> {
    const token = this.#rowCounts.size;
    this.#rowCounts.set(token, [0]);
    await this.#client.transaction(async (sql) => {
      await sql`INSERT INTO entries VALUES (${token})`;
      await between(sql);
      await sql`INSERT INTO entries VALUES (${token})`;
      // The answer to the COMMIT may be lost.
      this.#rowCounts.set(token, [0, 2]);
    });
    this.#rowCounts.set(token, [2]);
  }

  async #deleteAll(): Promise<void> {
    try {
      await this.#client.sql`DELETE FROM drafts`;
      if (this.#allowed.refusal) this.faults.push("the guard passed a DELETE with no filter");
    } catch (error) {
      if (!this.#allowed.refusal || Object(error).code !== "QUERYD_BLOCKED") throw error;
    }
  }

  #expect(rows: Awaited<ReturnType<Tag>>, column: string, expected: unknown[]): void {
    const values = Array.from(rows, (row) => row?.[column]);
    if (!isDeepStrictEqual(values, expected)) this.faults.push(`got ${inspect(values)} for ${inspect(expected)}`);
  }

  #judge(step: string, error: unknown): void {
    if (error instanceof GivenUp) return;
    const { code, message } = Object(error);
    const text = `${code}: ${message}`;
    if (this.#allowed.loss && LOST.some((pattern) => pattern.test(text))) return;
    this.faults.push(`"${step}" failed with ${inspect(error)}`);
  }
}

function names(count: number): string[] {
  return Array.from({ length: count }, (_, id) => `item ${id}`);
}
