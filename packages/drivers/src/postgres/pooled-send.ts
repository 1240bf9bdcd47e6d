import type { Sending } from "@queryd/core";
import type { Backend, Passage } from "./backends.ts";
import type { Client } from "./client.ts";
import type { Query } from "./postgres-internals.ts";

/** The passage of a statement that is sent through the pool itself, and has a connection only while it runs. */
export class PooledSend implements Passage {
  readonly #client: Client;
  readonly #waits: boolean;
  #backend: Backend | undefined;

  /** Of the statements of a batch, only the first `waits`. */
  constructor(client: Client, waits = true) {
    this.#client = client;
    this.#waits = waits;
    if (waits) client.observed.pool.ask();
  }

  attach(query: Query, sending: Sending | undefined): void {
    if (this.#waits) this.#client.observed.pool.answer();
    const backend = this.#client.database.backends.of(query);
    if (backend === undefined) return;
    this.#backend = backend;
    // One that failed in a connection's queue never had it.
    if (query.active) {
      backend.passenger = this;
      backend.handle.takeFor(sending);
    }
    backend.handle.carry(sending);
  }

  detach(): void {
    const backend = this.#backend;
    if (backend === undefined) return;
    this.#client.database.backends.review(backend);
    if (backend.passenger !== this) return;
    backend.passenger = undefined;
    backend.handle.release();
  }
}
