import { ConnectionHandle, type Sending } from "@queryd/core";
import type { Pool, Query } from "./postgres-internals.ts";

/** How a statement comes by its connection. */
export interface Passage {
  /** It is first in line on a connection, or has failed without reaching one. */
  attach(query: Query, sending: Sending | undefined): void;
  /** It has been settled. */
  detach(): void;
}

/** A connection's session on the server. */
export class Backend {
  readonly handle = new ConnectionHandle("driver");
  /** The statement that has it. The next one's turn can come before this one is settled. */
  passenger: Passage | undefined;
}

/** Tells the connections of one pool apart. postgres.js shows none, but gives each statement its connection's keys. */
export class Backends {
  readonly #byState = new WeakMap<object, Backend>();
  /** Those with a transaction that the application began by hand, and that no reservation holds. */
  readonly #leftOpen = new Set<Backend>();
  closeCount = 0;

  constructor({ options }: Pool) {
    const { onclose } = options;
    // It does not say which has closed. A transaction left open in a pool of several is past following anyway.
    options.onclose = (...args): unknown => {
      this.closeCount++;
      for (const { handle } of this.#leftOpen) handle.lose();
      this.#leftOpen.clear();
      return onclose?.apply(options, args);
    };
  }

  get hasOpenTransaction(): boolean {
    for (const { handle } of this.#leftOpen) if (handle.isInTransaction) return true;
    return false;
  }

  of({ state }: Query): Backend | undefined {
    if (!state) return undefined;
    let backend = this.#byState.get(state);
    if (backend === undefined) {
      backend = new Backend();
      this.#byState.set(state, backend);
    }
    return backend;
  }

  /** Call it whenever a connection goes back to the pool. */
  review(backend: Backend): void {
    if (backend.handle.isInTransaction) this.#leftOpen.add(backend);
    else this.#leftOpen.delete(backend);
  }
}
