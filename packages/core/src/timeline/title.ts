import type { ScopeReport } from "../records/scope-report.ts";

/** `GET /feed (7f3a)`, or the name of a trace. */
export function titleOf({ name, route, requestId }: ScopeReport): string {
  const title = name || route || "Scope";
  return requestId === undefined ? title : `${title} (${requestId})`;
}
