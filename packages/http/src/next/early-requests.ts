import type { ServerResponse } from "node:http";
import Module from "node:module";
import { processWide, replaceMethod } from "@queryd/core";
import { isExchange, runInRequest } from "../server/follow-servers.ts";

/** The private part of Next's server that each request passes once `register` has returned. test/next pins it. */
interface NextServer {
  handleRequestImpl(
    request: { originalRequest?: unknown },
    response: { originalResponse?: ServerResponse },
    ...rest: unknown[]
  ): unknown;
}

const SERVER_FILE = /[\\/]next[\\/]dist[\\/]server[\\/]base-server\.js$/;

/** Next.js listens before it calls `register`, and holds what arrives meanwhile. This gives those requests a scope too. */
export function followEarlyRequests(): void {
  const hooked = processWide("next.servers", () => new WeakSet<NextServer>());
  for (const server of loadedServers()) {
    if (hooked.has(server)) continue;
    hooked.add(server);
    replaceMethod(
      server,
      "handleRequestImpl",
      (handle) =>
        function (this: NextServer, ...args) {
          const [request, response] = [args[0]?.originalRequest, args[1]?.originalResponse];
          const pass = (): unknown => handle.apply(this, args);
          // Next also passes requests that it made up, which belong to the one that caused them.
          return response && isExchange(request, response) ? runInRequest(request, response, pass) : pass();
        },
    );
  }
}

/** An import would get the bundler's copy of the class, and not the one that is running. */
function loadedServers(): NextServer[] {
  // `createRequire` is hidden from bundlers, which would take its argument for a file to include.
  const { cache } = Reflect.get(Module, "createRequire")(process.execPath);
  const files = Object.keys(cache).filter((file) => SERVER_FILE.test(file));
  return files.flatMap((file) => cache[file]?.exports?.default?.prototype ?? []);
}
