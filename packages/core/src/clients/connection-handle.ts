import type { StackMark } from "../callsite/stack-mark.ts";
import { LAYER_DEPTH, type Layer } from "../capture/layers.ts";
import type { Sending } from "../capture/sending.ts";
import { executionsOf } from "../capture/shared-sending.ts";
import type { Connection } from "../connections/connection.ts";
import { type Pool, poolOf } from "../connections/pool.ts";
import type { AsyncContext } from "../scope/async-context.ts";
import { clientsOf } from "./client-set.ts";
import type { ObservedClient } from "./observed-client.ts";

/** Twice the instances that a client keeps. */
const MAX_VIEWS = 32;

/**
 * An adapter's one handle on a real connection. Make one for each, keep it for as long as that lives, say when it is
 * taken and released, and have it `carry` its statements.
 */
export class ConnectionHandle {
  /** The connection as each instance knows it. Not #private, since another copy of queryd may `inherit` it. */
  views: readonly Connection[] = [];
  readonly #depth: number;

  constructor(layer: Layer) {
    this.#depth = LAYER_DEPTH[layer];
  }

  get isInTransaction(): boolean {
    return this.views.some(({ transaction }) => transaction !== undefined);
  }

  /** Its next holder would find nothing left by the last, so a new handle can stand for it. */
  get isPristine(): boolean {
    for (const view of this.views) if (!view.isPristine) return false;
    return true;
  }

  /** The line that holds it. */
  get stack(): StackMark | undefined {
    return this.views[0]?.holder?.stack;
  }

  set stack(stack: StackMark | undefined) {
    for (const { holder } of this.views) if (holder !== undefined) holder.stack = stack;
  }

  /** Give a stack unless it is taken for one statement, which has a line of its own. */
  take(observed: ObservedClient, asyncContext: AsyncContext, stack?: StackMark, time?: number): void {
    for (const client of clientsOf(observed)) {
      const wantsLine = client.recorder.settings.callsites !== "off";
      this.#viewIn(poolOf(client)).take(asyncContext, wantsLine ? stack : undefined, time);
    }
  }

  /** Takes it for one statement, on behalf of whoever sent that. */
  takeFor(sending: Sending | undefined): void {
    for (const { live } of executionsOf(sending)) if (live) this.#viewIn(poolOf(live.timer)).take(live.asyncContext);
  }

  /** Names it as the statement's connection, just after `start` or as soon as that has one. */
  carry(sending: Sending | undefined): void {
    for (const execution of executionsOf(sending)) {
      const { live, client } = execution;
      if (live === undefined) continue;
      // An instrumented driver underneath has taken the statement over, and names the connection itself.
      if (live.timer.depth > this.#depth) poolOf(client).shadow();
      else this.#viewIn(poolOf(live.timer)).carry(execution, live);
    }
  }

  /** Takes over the transaction that was left open on what has turned out to be this very connection. */
  inherit(other: ConnectionHandle): void {
    for (const view of other.views) this.#viewIn(view.pool).inherit(view);
  }

  /** A transaction that is still open stays so, as it does on the server. */
  release(): void {
    for (const view of this.views) view.release();
  }

  /** The server has let go of it. Whoever holds it still keeps its place in the pool. */
  lose(): void {
    for (const view of this.views) view.lose();
  }

  /** It is gone, and its transaction with it. */
  close(): void {
    for (const view of this.views) view.close();
  }

  #viewIn(pool: Pool): Connection {
    for (const view of this.views) if (view.pool === pool) return view;
    const view = pool.connection();
    this.views = this.views.length === 0 ? [view] : [...this.views.slice(1 - MAX_VIEWS), view];
    return view;
  }
}
