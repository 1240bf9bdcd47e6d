import { currentAsyncContext, inert, type Measurement, plural } from "@queryd/core";
import type { RequestLog } from "./requests/follow-requests.ts";

/** What every check takes besides its own options. */
export interface BlindSpotOptions {
  /** Judge only the statements that could be traced, even where others may have been missed. Default: false. */
  allowUnseen?: boolean | undefined;
}

/** Each way in which the code under test may have run statements that the check did not see, with its remedy. */
export function blindSpotsOf({ meter, strays }: Measurement<unknown>, requests: RequestLog): string[] {
  const sawNothing = meter.count === 0;
  // Code that runs statements here and also calls another machine is using someone's API.
  const hosts = [...requests.elsewhere].flatMap(([host, isLocal]) => (isLocal || sawNothing ? inert(host) : []));
  // With no set-up entry, a concurrent test's statements have no scope either.
  const isBackgroundSuspect = sawNothing || isInTestScope();
  return [
    hosts.length > 0 &&
      `A request went to ${hosts.join(", ")}, outside this process, where no statement can be seen. Start that server in the test's process, or give it a requestBudget.`,
    requests.unfinished.size > 0 &&
      `The server was still answering ${plural(requests.unfinished.size, "request")}. Read each response to its end inside the function.`,
    strays.ofRequests > 0 &&
      `${plural(strays.ofRequests, "statement")} ran meanwhile for a request that cannot be traced to its sender. Send it from this process, with fetch or node:http.`,
    strays.background > 0 &&
      isBackgroundSuspect &&
      `${plural(strays.background, "statement")} ran meanwhile in no scope that can be traced. If a worker or a socket's listener runs them, call its handler directly. If concurrent tests do, add queryd/vitest, queryd/jest or queryd/node-test to the runner's set-up.`,
  ].filter((spot) => spot !== false);
}

function isInTestScope(): boolean {
  for (let { scope } = currentAsyncContext(); scope; scope = scope.parent) if (scope.harness === "test") return true;
  return false;
}
