import { aFunction, type Check, refuse } from "@queryd/core";
import { runFetchExchange } from "./exchange/fetch-exchange.ts";
import { type RequestContextOptions, userReaders } from "./exchange/options.ts";

const aPattern: Check = (value, name) => {
  if (typeof value !== "string" || !value.startsWith("/")) refuse(value, name, 'a path pattern such as "/pets/:id"');
};

/**
 * Wraps a fetch-style handler so that each request is a scope. `route` is the path's
 * pattern: the method is added. A response with a body comes back as a plain `Response` that streams the same bytes.
 *
 * @example
 * export const GET = withRequestContext(async (request) => Response.json(await findPets()), { route: "/pets" });
 */
export function withRequestContext<Incoming extends Request, Rest extends unknown[], Result>(
  handler: (request: Incoming, ...rest: Rest) => Result,
  options: RequestContextOptions<Incoming> & { route?: string | undefined } = {},
): (request: Incoming, ...rest: Rest) => Promise<Exclude<Awaited<Result>, Response> | Response> {
  aFunction(handler, "the first argument of withRequestContext");
  const userOf = userReaders(options, "withRequestContext", { route: aPattern });
  const { route } = options;
  const routing = route === undefined ? undefined : { pattern: () => route };
  return function (this: unknown, request, ...rest) {
    return runFetchExchange(request, (exchange) => {
      exchange.join(`fetch ${route}`, () => routing, userOf(request));
      if (options.serverTiming) exchange.hasServerTiming = true;
      return handler.call(this, request, ...rest);
    }) as Promise<Response>;
  };
}
