// Which framework or test runner the statements come from, and what gives its work a scope.
import type { IncomingMessage, Server } from "node:http";

const NEXT_LINE = 'export { register } from "queryd/next"';
export const NEXT_REMEDY = `Put \`${NEXT_LINE}\` in instrumentation.ts.`;
export const JOB_REMEDY = "Run each job or task inside `runWithDbContext` or `trace`, from queryd.";

const NEXT_REQUEST = Symbol.for("NextInternalRequestMeta");

/** Next.js may load the application in the middle of a request, so its requests need not be seen to be known of. */
export function isNextServer(): boolean {
  return Boolean(process.env.NEXT_RUNTIME ?? process.env.__NEXT_PRIVATE_STANDALONE_CONFIG) && !isNextBuild();
}

/** It renders pages with no request, in many processes. */
export function isNextBuild(): boolean {
  return process.env.NEXT_PHASE === "phase-production-build";
}

export function remedyForServer(request: IncomingMessage): string {
  if (NEXT_REQUEST in request) return NEXT_REMEDY;
  const [listener] = (request.socket as { server?: Server }).server?.listeners("request") ?? [];
  const use = (code: string, where = "before your routes"): string => `Add \`${code}\`, from queryd/http, ${where}.`;
  const where = "before your routes (with Nest, in main.ts)";
  if ("app" in request && "originalUrl" in request) return use("app.use(expressContext())", where);
  // These leave no mark on the request, so they are known by their listeners.
  if (listener?.name === "preRouting") return use("await app.register(fastifyContext())", where);
  if (listener?.name === "handleRequest") return use("app.use(koaContext())");
  if (String(listener).includes("fetchCallback")) return use("app.use(honoContext())");
  return "Add your framework's middleware, from queryd/http, or run each request inside `runWithDbContext`.";
}

export function remedyForTests(): string | undefined {
  if ("__vitest_worker__" in globalThis) return 'Add `setupFiles: ["queryd/vitest"]` to the configuration of vitest.';
  if (Symbol.for("$$jest-matchers-object") in globalThis)
    return 'Add `setupFilesAfterEnv: ["queryd/jest"]` to the configuration of jest.';
  return process.env.NODE_TEST_CONTEXT ? "Run them with `node --test --import queryd/node-test`." : undefined;
}
