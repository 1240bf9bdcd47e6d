import type { Routing } from "./exchange/exchange.ts";
import { runFetchExchange } from "./exchange/fetch-exchange.ts";
import { onAssign } from "./exchange/on-assign.ts";
import { type RequestContextOptions, userReaders } from "./exchange/options.ts";

export interface HonoContextLike {
  readonly req: { readonly raw: Request; readonly routeIndex: number };
  readonly finalized: boolean;
  res: Response;
}

interface Route {
  readonly method: string;
  readonly path: string;
  readonly handler: Handler;
}

interface Handler {
  readonly length: number;
  /** The handler that Hono wrapped, in a sub-application with its own `onError`. */
  readonly __COMPOSED_HANDLER?: Handler;
}

/**
 * Hono middleware that makes each request a scope, which lasts until a streamed body ends.
 *
 * @example
 * app.use(honoContext({ userId: (c: Context) => c.get("user")?.id }));
 */
export function honoContext<Context extends HonoContextLike = HonoContextLike>(
  options: RequestContextOptions<Context> = {},
): (context: Context, next: () => Promise<void>) => Promise<void> {
  const userOf = userReaders(options, "honoContext");
  return async function querydContext(context, next) {
    let answer: Response | undefined;
    const response = await runFetchExchange(context.req.raw, async (exchange) => {
      exchange.join("hono", () => followRouter(context.req), userOf(context));
      if (options.serverTiming) exchange.hasServerTiming = true;
      await next();
      answer = context.finalized ? context.res : undefined;
      return answer;
    });
    if (response === undefined || response === answer) return;
    // Hono would copy the headers of the response that it has over those of the new one.
    Reflect.set(context, "res", undefined);
    context.res = response;
  };
}

function followRouter(request: HonoContextLike["req"]): Routing {
  let deepest = request.routeIndex;
  onAssign(request, "routeIndex", () => {
    deepest = Math.max(deepest, request.routeIndex);
  });
  let routes: readonly Route[] | undefined;
  return {
    // Hono matches before it runs anything, so a request that middleware turns away has its route too.
    pattern() {
      routes ??= matchedRoutes(request);
      return (routes.find((route, index) => index >= deepest && isEndpoint(route)) ?? routes.findLast(isEndpoint))
        ?.path;
    },
    mount() {
      const path = routes?.[deepest]?.path;
      return path === "/*" ? undefined : path;
    },
  };
}

/** Hono 5 shows them only to `hono/route`, through a getter under a symbol. */
function matchedRoutes(request: object): readonly Route[] {
  if ("matchedRoutes" in request) return request.matchedRoutes as Route[];
  const values = Object.getOwnPropertySymbols(Object.getPrototypeOf(request)).map((key) => Reflect.get(request, key));
  const [matches = []] = (values.find(Array.isArray) ?? []) as [[[unknown, Route]][]?];
  return matches.map(([[, route]]) => route);
}

function isEndpoint({ method, path, handler }: Route): boolean {
  let written = handler;
  while (written.__COMPOSED_HANDLER !== undefined) written = written.__COMPOSED_HANDLER;
  const takesNext = written.length > 1;
  return !takesNext || (method !== "ALL" && !path.endsWith("*"));
}
