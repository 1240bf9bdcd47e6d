// How postgres.js 3.4 and 4 cancel and pipeline. Little of it is documented, so the tests pin it on both.

import { Socket } from "node:net";
import { Deadline, type Sending, watchingNewEmitters } from "@queryd/core";
import type { Pool, Query } from "./postgres-internals.ts";

/** Version 3's connection. `execute` tells whether another statement may follow at once. */
interface Wire {
  readonly queue: unknown;
  readonly reserved?: unknown;
  onclose?: ((error: unknown) => void) | null | undefined;
  execute(query: Query): unknown;
  /** Closes it once it is idle and in no transaction. */
  end(): Promise<void>;
}

interface Cancellable extends Query {
  /** Version 3, where `cancel` drops the promise of the server's answer. */
  readonly canceller?: (query: Query) => Promise<void>;
  describeFirst?: unknown;
  /** Version 4. */
  readonly connection?: { readonly sent: readonly unknown[] };
  cancel(): Promise<void>;
}

/** Version 4 would send a statement on a busy connection, where a cancel meant for the one ahead could hit it. */
export function stopPipelining(pool: Pool): void {
  if (pool.batch) Object.assign(pool.options, { max_pipeline: 1 });
}

/** Gives a query that is about to be sent its time limit, if it has one. A cursor's or COPY's time is its reader's. */
export function limitQuery(limited: Query, sending: Sending | undefined, pool: Pool): void {
  const deadline = limited.cursorFn || limited.streaming ? undefined : Deadline.of(sending);
  if (!deadline) return;
  const query = limited as Cancellable;
  const { resolve, reject, canceller } = query;
  let wire: Wire | undefined;

  const cancel = async (over: AbortSignal): Promise<void> => {
    // In a transaction version 4 pipelines whatever the pool's setting.
    if (!canceller) return query.connection?.sent.length === 1 ? query.cancel() : undefined;
    if (wire) holdBack(wire, over, pool);
    // Its socket would wait for an answer until `connect_timeout`, and keep the process alive.
    return watchingNewEmitters(
      () => canceller(query),
      (emitter) => over.addEventListener("abort", () => emitter instanceof Socket && emitter.destroy()),
    );
  };

  const active = Object.getOwnPropertyDescriptor(query, "active");
  Object.defineProperties(query, {
    active: {
      set(isActive: boolean): void {
        active?.set?.call(query, isActive);
        if (isActive) deadline.start(cancel);
      },
    },
    resolve: { get: () => (result: unknown) => deadline.succeed(() => resolve(result)) },
    reject: { get: () => (error: unknown) => deadline.fail(error, reject) },
  });
  if (!canceller) return;
  sendAlone(query, (connection) => {
    wire = connection;
  });
}

/** Version 3 shows its connection to `onexecute`, and pipelines nothing behind a query for which that gives false. */
function sendAlone(query: Cancellable, onWire: (wire: Wire) => void): void {
  let describeFirst: unknown;
  let isBeingSent = false;
  let state: unknown = Reflect.get(query, "state");
  const onexecute = (wire: Wire): false => {
    onWire(wire);
    return false;
  };
  Object.assign(query, { options: { ...query.options, onexecute } });
  // It skips `onexecute` for a query that is described first. That one look comes just after `state` is set.
  Object.defineProperties(query, {
    state: {
      get: () => state,
      set(value: unknown): void {
        state = value;
        isBeingSent = true;
        queueMicrotask(() => {
          isBeingSent = false;
        });
      },
    },
    describeFirst: {
      get: () => !isBeingSent && describeFirst,
      set(value: unknown): void {
        describeFirst = value;
        isBeingSent = false;
      },
    },
  });
}

/** Version 3 sends the next statement the moment this one ends. Here it waits until the cancel has been answered. */
function holdBack(wire: Wire, over: AbortSignal, pool: Pool): void {
  const { execute, onclose } = wire;
  const held: Query[] = [];
  let queue: unknown;
  let hasClosed = false;
  wire.onclose = (error): void => {
    hasClosed = true;
    onclose?.(error);
  };
  wire.execute = (query): false => {
    held.push(query);
    // The pool files the connection as full once this returns.
    queueMicrotask(() => {
      queue = wire.queue;
    });
    return false;
  };
  over.addEventListener("abort", () => {
    wire.execute = execute;
    const wasClosed = wire.queue !== queue;
    if (!hasClosed) wire.onclose = onclose;
    // To end a connection that has closed would cost the pool its place for good.
    const isUnanswered = over.reason === "unanswered" && !hasClosed;
    if (isUnanswered) void wire.end();
    const send = isUnanswered && !wire.reserved ? pool.unsafe("").handler : execute;
    for (const query of held) {
      if (wasClosed) query.reject(Object.assign(new Error("write CONNECTION_CLOSED"), { code: "CONNECTION_CLOSED" }));
      else send(query);
    }
  });
}
