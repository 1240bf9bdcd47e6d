import type { Routing } from "./exchange/exchange.ts";
import { joinPaths } from "./exchange/join-paths.ts";
import { type NodeRequest, type NodeResponse, nodeExchange } from "./exchange/node-exchange.ts";
import { onAssign } from "./exchange/on-assign.ts";
import { type RequestContextOptions, userReaders } from "./exchange/options.ts";
import { addServerTiming } from "./exchange/server-timing.ts";

export interface KoaContextLike {
  readonly req: NodeRequest;
  readonly res: NodeResponse;
  readonly method: string;
  readonly path: string;
  readonly state: Record<string, unknown>;
}

/** What @koa/router and koa-mount add. */
interface RoutedContext extends KoaContextLike {
  readonly _matchedRoute?: string | RegExp;
  readonly matched?: readonly { path: string | RegExp; methods: readonly string[] }[];
  readonly mountPath?: string;
}

/**
 * Koa middleware that makes each request a scope. Routes are those of `@koa/router`, under any `koa-mount` prefixes.
 *
 * @example
 * app.use(koaContext({ userId: (ctx: Context) => ctx.state.user?.id }));
 */
export function koaContext<Context extends KoaContextLike = KoaContextLike>(
  options: RequestContextOptions<Context> = {},
): (context: Context, next: () => Promise<unknown>) => Promise<unknown> {
  const userOf = userReaders(options, "koaContext");
  return function querydContext(context, next) {
    const exchange = nodeExchange(context.req, context.res);
    exchange.join("koa", () => followRouters(context), userOf(context));
    if (options.serverTiming) addServerTiming(exchange, context.res);
    return exchange.scope.run(next);
  };
}

function followRouters(context: RoutedContext): Routing {
  const outerPrefix = context.mountPath ?? "";
  const entered: { prefix: string; outerPath: string }[] = [];
  let pattern: string | undefined;

  // `mountPath` names only the latest mount, and stays set after the request has left it.
  function currentPrefix(): string {
    let { path } = context;
    let prefixes = "";
    for (const { prefix, outerPath } of entered.toReversed()) {
      if ((outerPath.slice(prefix.length) || "/") !== path) continue;
      prefixes = joinPaths(prefix, prefixes);
      path = outerPath;
    }
    return joinPaths(outerPrefix, prefixes);
  }

  // The router also assigns the paths of its middleware, which are no routes.
  function noteRoute(): void {
    const { _matchedRoute: path, matched, method } = context;
    if (path === undefined || matched?.some((layer) => layer.path === path && layer.methods.includes(method)) === false)
      return;
    pattern = joinPaths(currentPrefix(), String(path));
  }

  noteRoute();
  onAssign(context, "_matchedRoute", noteRoute);
  onAssign(context, "mountPath", () => entered.push({ prefix: String(context.mountPath), outerPath: context.path }));
  return { pattern: () => pattern };
}
