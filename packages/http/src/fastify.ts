import { type NodeRequest, type NodeResponse, nodeExchange } from "./exchange/node-exchange.ts";
import { type RequestContextOptions, userReaders } from "./exchange/options.ts";
import { addServerTiming } from "./exchange/server-timing.ts";

export interface FastifyRequestLike {
  readonly raw: NodeRequest;
  readonly headers: Record<string, unknown>;
  readonly routeOptions: { readonly url?: string | undefined };
}

/**
 * A Fastify plugin that makes each request a scope. Register it before hooks that query.
 *
 * @example
 * await app.register(fastifyContext({ userId: (request: FastifyRequest) => request.user?.id }));
 */
export function fastifyContext<Request extends FastifyRequestLike = FastifyRequestLike>(
  options: RequestContextOptions<Request> = {},
): (app: { addHook(name: "onRequest", hook: never): unknown }) => Promise<void> {
  const userOf = userReaders(options, "fastifyContext");
  function onRequest(request: Request, reply: { raw: NodeResponse }, done: () => void): void {
    const exchange = nodeExchange(request.raw, reply.raw);
    const { url } = request.routeOptions;
    exchange.join("fastify", () => ({ pattern: () => url, isFixed: url !== undefined }), userOf(request));
    if (options.serverTiming) addServerTiming(exchange, reply.raw);
    exchange.scope.run(done);
  }
  const plugin: ReturnType<typeof fastifyContext> = async (app) => {
    app.addHook("onRequest", onRequest as never);
  };
  // As fastify-plugin does: without it, the hook would apply to the plugin's own routes alone.
  return Object.assign(plugin, { [Symbol.for("skip-override")]: true, [Symbol.for("fastify.display-name")]: "queryd" });
}
