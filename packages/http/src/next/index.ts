import type { IncomingMessage } from "node:http";
import { expectModuleCopies, processWide } from "@queryd/core";
import { type RequestContextOptions, userReaders } from "../exchange/options.ts";
import { addServerTiming } from "../exchange/server-timing.ts";
import { followServers } from "../server/follow-servers.ts";
import { followEarlyRequests } from "./early-requests.ts";
import { nextRouting } from "./next-route.ts";

// From here on the core does not ask for this module, though the application may query before it calls `register`.
processWide("next.imported", () => true);

/**
 * Makes each request to a Next.js server a scope, named after its route. In the edge runtime it does nothing.
 *
 * @example
 * // instrumentation.ts
 * export { register } from "queryd/next";
 */
export function register(options: RequestContextOptions<IncomingMessage> = {}): void {
  const userOf = userReaders(options, "register");
  expectModuleCopies();
  followServers("next", (exchange, request, response) => {
    exchange.join("next", () => nextRouting(request), userOf(request));
    if (options.serverTiming) addServerTiming(exchange, response);
  });
  followEarlyRequests();
}
