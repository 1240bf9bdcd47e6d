import type { Routing } from "../exchange/exchange.ts";
import { joinPaths } from "../exchange/join-paths.ts";
import { type NodeRequest, type NodeResponse, nodeExchange } from "../exchange/node-exchange.ts";
import { onAssign } from "../exchange/on-assign.ts";
import { type RequestContextOptions, userReaders } from "../exchange/options.ts";
import { addServerTiming } from "../exchange/server-timing.ts";
import { type App, mountPattern, type Place } from "./mount-pattern.ts";

/**
 * Middleware for Express 4 and 5 that makes each request a scope. Mount it before anything that queries.
 *
 * @example
 * app.use(expressContext({ userId: (req: Request) => req.user?.id }));
 */
export function expressContext<Request extends NodeRequest = NodeRequest>(
  options: RequestContextOptions<Request> = {},
): (request: Request, response: NodeResponse, next: () => void) => void {
  const userOf = userReaders(options, "expressContext");
  return function querydContext(request, response, next) {
    const exchange = nodeExchange(request, response);
    exchange.join("express", () => followRouters(request as Place), userOf(request));
    if (options.serverTiming) addServerTiming(exchange, response);
    exchange.scope.run(next);
  };
}

function followRouters(request: Place): Routing {
  let root: App | undefined = request.app;
  while (root?.parent !== undefined) root = root.parent;
  let matched: Place = {};
  let pattern: string | undefined;
  // By the time an error handler runs, Express has taken the mount path off `baseUrl` again.
  const note = (): void => {
    const { route, baseUrl, app } = request;
    if (route !== matched.route || baseUrl !== matched.baseUrl) pattern = undefined;
    matched = { route, baseUrl, app };
  };
  note();
  onAssign(request, "route", note);

  return {
    pattern() {
      if (matched.route === undefined) return undefined;
      const { path } = matched.route;
      pattern ??= joinPaths(mountPattern(root, matched), Array.isArray(path) ? path.join("|") : String(path));
      return pattern;
    },
    mount: () => (request.baseUrl ? joinPaths(mountPattern(root, request), "/*") : undefined),
  };
}
