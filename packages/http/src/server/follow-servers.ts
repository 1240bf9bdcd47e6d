import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { processWide } from "@queryd/core";
import type { Exchange } from "../exchange/exchange.ts";
import { nodeExchange } from "../exchange/node-exchange.ts";

/** Tells a request's exchange what a framework knows of it. It must not throw. */
export type Follower = (exchange: Exchange, request: IncomingMessage, response: ServerResponse) => void;

/** Each of these hands the application a request and its response. */
const REQUEST_EVENTS: readonly unknown[] = ["request", "checkContinue", "checkExpectation"];

function followers(): Map<string, Follower> {
  return processWide("http.followers", () => {
    const hooked = new WeakSet<Server>();
    // Node publishes this just before the server emits, so it reaches servers that are already listening, HTTPS too.
    subscribe("http.server.request.start", (message) => {
      const { server } = message as { server: Server };
      if (!hooked.has(server)) hookServer(server);
      hooked.add(server);
    });
    return new Map();
  });
}

/** Makes a scope of each request to any HTTP/1 server of this process. A follower replaces an earlier one of its name. */
export function followServers(name: string, follower: Follower): void {
  followers().set(name, follower);
}

/** Runs `handle` in the request's scope, which is begun if need be. */
export function runInRequest<T>(request: IncomingMessage, response: ServerResponse, handle: () => T): T {
  const exchange = nodeExchange(request, response);
  for (const follow of followers().values()) follow(exchange, request, response);
  return exchange.scope.run(handle);
}

// Entering the scope from the channel itself would leave it on the socket, for that socket's next request.
function hookServer(server: Server): void {
  const own = Object.hasOwn(server, "emit") ? server.emit : undefined;
  function emit(this: Server, ...event: [string, ...unknown[]]): boolean {
    // Looked up each time, since a tracer may patch the prototype later.
    const pass = (): boolean => Reflect.apply(own ?? Object.getPrototypeOf(server).emit, this, event);
    const [name, request, response] = event;
    const isRequest = REQUEST_EVENTS.includes(name) && isExchange(request, response);
    return isRequest ? runInRequest(request, response as ServerResponse, pass) : pass();
  }
  Reflect.defineProperty(server, "emit", { value: emit, configurable: true, writable: true });
}

/** An application may emit these events itself, with whatever it likes. */
export function isExchange(request: unknown, response: unknown): request is IncomingMessage {
  return request !== undefined && (response as ServerResponse | undefined)?.req === request;
}
