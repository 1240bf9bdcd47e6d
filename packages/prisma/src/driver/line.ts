import type { EventEmitter } from "node:events";
import {
  type Ambient,
  type Connection,
  currentAmbient,
  type Execution,
  endWait,
  type Fate,
  fateOf,
  fateOnPgClient,
  type Probe,
  processWide,
} from "@queryd/core";
import { type Call, inContextOf } from "../call.ts";

/** Twice the instances that a client keeps. */
const MAX_PROBES = 32;

// Clients may share a pool, and each of its connections gets one listener between them.
const pooledLines = processWide("prisma.lines", () => new WeakMap<object, Line>());

/** One connection to the database, as each queryd instance knows it. */
export class Line {
  /** Prisma's pools may hand a connection on before its last holder has heard its answer. */
  holder: Claim | undefined;
  readonly #connections = new Map<Probe, Connection>();
  #client: object | undefined;
  /** The end of a statement that pg has given up on, and that the server is still running. */
  #backlog: Promise<void> | undefined;

  /** For a connection that keeps its identity from one checkout to the next, as pg's do. */
  static of(pooled: object): Line {
    const known = pooledLines.get(pooled);
    if (known) return known;
    const line = new Line();
    line.#client = pooled;
    pooledLines.set(pooled, line);
    (pooled as Partial<EventEmitter>).once?.("end", () => line.close());
    return line;
  }

  get isBusy(): boolean {
    return this.#backlog !== undefined;
  }

  connectionOf(probe: Probe): Connection {
    const connections = this.#connections;
    let connection = connections.get(probe);
    if (connection === undefined) {
      if (connections.size === MAX_PROBES) connections.delete(connections.keys().next().value as Probe);
      connection = probe.pool.connection();
      connections.set(probe, connection);
    }
    return connection;
  }

  carry(executions: readonly Execution[]): void {
    for (const execution of executions) {
      const { probe, flight } = execution;
      // An instrumented driver underneath has taken the statement over, and names the connection itself.
      if (flight !== undefined && flight.timer !== probe) probe.pool.shadow();
      else execution.runsOn(this.connectionOf(probe));
    }
    void this.#backlog?.then(() => endWait(executions));
  }

  /** pg's `query_timeout` has ended the wait for a statement. */
  abandon(executions: readonly Execution[]): Fate | undefined {
    if (this.#backlog) {
      endWait(executions);
      return "unsent";
    }
    const fate = this.#client && fateOnPgClient(this.#client);
    if (typeof fate === "object") {
      this.#backlog = fate.then(() => {
        this.#backlog = undefined;
      });
    }
    return fate;
  }

  release(): void {
    this.holder = undefined;
    for (const connection of this.#connections.values()) connection.release();
  }

  close(): void {
    this.holder = undefined;
    for (const connection of this.#connections.values()) connection.close();
  }
}

/** One caller's wait for a connection, and then its hold on it. */
export class Claim {
  readonly call: Call;
  line: Line | undefined;
  readonly #ambient: Ambient;
  readonly #probes: readonly Probe[];
  #isWaiting = true;

  constructor(call: Call, capacity: number | undefined) {
    this.call = call;
    this.#ambient = call.ambient ?? inContextOf(call, currentAmbient);
    this.#probes = [...call.probes.byInstance.values()];
    for (const { pool } of this.#probes) {
      pool.capacity = capacity;
      pool.ask();
    }
  }

  take(line: Line): Line {
    this.#stopWaiting();
    this.line = line;
    line.holder = this;
    for (const probe of this.#probes) line.connectionOf(probe).take(this.#ambient, this.call.stack);
    return line;
  }

  fateOf(error: unknown, executions: readonly Execution[]): Fate | undefined {
    return fateOf(error) === "running" ? this.line?.abandon(executions) : undefined;
  }

  /** A transaction that is open on its connection stays so. */
  release(): void {
    this.#stopWaiting();
    if (this.line?.holder === this) this.line.release();
  }

  /** Prisma is done with its transaction, whether or not the database heard the end of it. */
  endTransaction(): void {
    this.#stopWaiting();
    if (this.line?.holder !== this) return;
    // Its COMMIT or ROLLBACK may have timed out unsent, and then the next holder finds the transaction open.
    if (this.line.isBusy) this.line.release();
    else this.line.close();
  }

  #stopWaiting(): void {
    if (this.#isWaiting) for (const { pool } of this.#probes) pool.answer();
    this.#isWaiting = false;
  }
}
