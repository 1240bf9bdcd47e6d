import { readFile } from "node:fs";
import type { Sending, StackMark } from "@queryd/core";
import type { Passage } from "./backends.ts";
import { Batch } from "./batch.ts";
import { limitQuery } from "./cancel.ts";
import type { Client } from "./client.ts";
import type { Hold } from "./hold.ts";
import { PooledSend } from "./pooled-send.ts";
import { build, type Handler, type Query, type Sql } from "./postgres-internals.ts";
import { QueryHook } from "./query-hook.ts";

const STACK = Symbol("queryd.stack");
type Marked = Query & { [STACK]?: StackMark | undefined };

/** Stands in for the handler of one `sql`. A fragment never reaches a handler, so it is neither run nor counted. */
export class Sender {
  readonly #client: Client;
  readonly #hold: Hold | undefined;
  readonly #original: Handler;
  readonly #handler: Handler;
  readonly #onSent: Handler | undefined;

  constructor(client: Client, sql: Sql, hold?: Hold, onSent?: Handler) {
    this.#client = client;
    this.#hold = hold;
    this.#onSent = onSent;
    this.#original = sql.unsafe("").handler;
    // postgres.js keeps settings on its handlers.
    this.#handler = Object.assign((query: Query) => this.#send(query), this.#original);
  }

  adopt(query: Marked, stack: StackMark | undefined): Query {
    query.handler = this.#handler;
    query[STACK] = stack;
    return query;
  }

  /** The handler of `sql.file` would read the file and send it in one step, with no moment to refuse it. */
  adoptFile(query: Query, path: string, stack: StackMark | undefined): Query {
    const readAndSend = (): void =>
      readFile(path, "utf8", (error, text) => {
        if (error) return query.reject(error);
        query.strings = [text];
        this.#send(query);
      });
    this.adopt(query, stack).handler = Object.assign(readAndSend, this.#original);
    return query;
  }

  #send(query: Query): void {
    if (!query.onlyDescribe && !query.cancelled) {
      const parts = query.parts ?? [query];
      const sendings = this.#prepare(parts);
      try {
        for (const sending of sendings) sending?.start();
      } catch (refusal) {
        for (const sending of sendings) sending?.discard();
        query.reject(refusal);
        return;
      }
      if (sendings.length > 0) this.#follow(query, sendings);
      const { observed, database } = this.#client;
      if (!query.parts && observed.needs.cancels) limitQuery(query, sendings[0], database.pool);
    }
    this.#original(query);
    this.#onSent?.(query);
  }

  /** If one query of a batch cannot be built, none is sent. */
  #prepare(parts: readonly Marked[]): (Sending | undefined)[] {
    const statements = parts.map((part) => build(part, this.#client.database.pool));
    if (!statements.every((statement) => statement !== undefined)) return [];
    return statements.map((statement, index) => {
      const part = parts[index] as Marked;
      this.#client.comment?.(part, statement.text);
      const sending = this.#client.observed.prepare(statement.text, statement.values, { stack: part[STACK] });
      sending?.noteParamTypes(statement.oids);
      return sending;
    });
  }

  #follow(query: Query, sendings: readonly (Sending | undefined)[]): void {
    const { usage } = this.#client.database;
    const hold = this.#hold;
    const passage = (index = 0): Passage => hold?.expect() ?? new PooledSend(this.#client, index === 0);
    if (!hold) usage.ask();
    const giveBack = hold ? undefined : (): void => usage.giveBack();
    if (query.parts === undefined) {
      new QueryHook(query, sendings[0], passage(), giveBack);
      return;
    }

    const batch = new Batch(sendings);
    const hooks = query.parts.map(
      (part, index) => new QueryHook(part, sendings[index], index === 0 ? batch.openedBy(passage()) : passage(index)),
    );
    new QueryHook(query, undefined, undefined, () => {
      giveBack?.();
      batch.end(true);
    });
    // A batch that reaches no connection fails without a word to its parts.
    const { reject } = query;
    Object.defineProperty(query, "reject", {
      value(error: unknown): void {
        for (const hook of hooks) hook.fail(error);
        batch.end(false);
        reject(error);
      },
    });
  }
}
