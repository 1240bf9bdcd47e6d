export type { RequestContextOptions } from "./exchange/options.ts";
export { expressContext } from "./express/express-context.ts";
export { fastifyContext } from "./fastify.ts";
export { withRequestContext } from "./fetch-handler.ts";
export { honoContext } from "./hono.ts";
export { koaContext } from "./koa.ts";
export { graphqlContext } from "./operations/graphql.ts";
export { trpcContext } from "./operations/trpc.ts";
