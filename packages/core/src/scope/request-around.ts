import type { Scope } from "./scope.ts";

const HTTP_ROUTE = /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|QUERY) /;

/**
 * The nearest open request or operation that a scope is, or is a part of. A job is neither, so its items stay apart.
 * A scope that has an id or a name of its own is a part of nothing.
 */
export function requestAround(inner: Scope | undefined): Scope | undefined {
  for (let scope = inner?.nearestOpen(); scope; scope = scope.parent?.nearestOpen()) {
    const { name, harness, context, parent } = scope;
    if (name !== undefined || harness !== undefined) return undefined;
    if (scope.role !== undefined || HTTP_ROUTE.test(context.ownRoute ?? "")) return scope;
    if (context.requestId !== parent?.context.requestId) return undefined;
  }
  return undefined;
}

/** The nearest request or operation that a scope is a part of, other than itself. */
export function wholeOf({ name, harness, role, context, parent }: Scope): Scope | undefined {
  if (parent === undefined || name !== undefined || harness !== undefined) return undefined;
  const isOwnRequest = role === undefined ? HTTP_ROUTE.test(context.ownRoute ?? "") : role !== "operation";
  return isOwnRequest || context.requestId !== parent.context.requestId ? undefined : requestAround(parent);
}
