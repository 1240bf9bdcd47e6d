import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { type HarnessScope, replaceMethod } from "@queryd/core";

// Node publishes a request just before the server emits it.
const CHANNEL = "http.server.request.start";

interface Arrival {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly server: Server;
}

type Emitter = { emit(event: string | symbol, ...values: unknown[]): boolean };

/** Has every server of this process handle each request in a scope. It gives the function that ends that. */
export function scopeReceivedRequests(
  scopeOf: (request: IncomingMessage, response: ServerResponse) => HarnessScope,
): () => void {
  const scopes = new WeakMap<object, HarnessScope>();
  const unhookers = new Map<Server, () => void>();
  const onArrival = (message: unknown): void => {
    const { request, response, server } = message as Arrival;
    const scope = scopeOf(request, response);
    scopes.set(request, scope);
    // The body's events come in the socket's context.
    emitInScope(request, () => scope);
    if (unhookers.has(server)) return;
    const unhook = emitInScope(server, (subject) => scopes.get(subject as object));
    unhookers.set(server, unhook);
  };
  subscribe(CHANNEL, onArrival);
  return () => {
    unsubscribe(CHANNEL, onArrival);
    for (const unhook of unhookers.values()) unhook();
  };
}

function emitInScope(emitter: Emitter, scopeOf: (subject: unknown) => HarnessScope | undefined): () => void {
  const isOwn = Object.hasOwn(emitter, "emit");
  const restore = replaceMethod(emitter, "emit", (original) => {
    return function emit(this: Emitter, ...args): boolean {
      // Looked up each time, since a framework may change the prototype or hook its method.
      const inner: Emitter["emit"] = isOwn ? original : Object.getPrototypeOf(emitter).emit;
      const scope = scopeOf(args[1]);
      return scope ? scope.run(() => inner.apply(this, args)) : inner.apply(this, args);
    };
  });
  const hook = emitter.emit;
  return () => {
    if (emitter.emit === hook) restore();
  };
}
