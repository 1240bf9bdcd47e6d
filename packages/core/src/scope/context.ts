import type { DbContext } from "../records/db-context.ts";
import { clip } from "../text/clip.ts";
import type { LateBinding } from "./late-binding.ts";

/** A context as a scope holds it. Inside a web request its fields are getters, so copy it with `copyContext`. */
export interface ScopeContext extends DbContext {
  readonly request?: LateBinding;
  /** The fields that do not come from `request`. */
  readonly given?: DbContext;
  /** The request, for as long as `route` may still change. */
  readonly unrouted?: LateBinding | undefined;
}

export function copyContext({ requestId, userId, route }: DbContext): DbContext {
  return { requestId, userId, route };
}

const MAX_LABEL_LENGTH = 200;

/** A route, id or name as queryd keeps it. Numeric ids are common enough to accept. */
export function toLabel(value: unknown): string | undefined {
  if (typeof value === "string") return clip(value, MAX_LABEL_LENGTH);
  return typeof value === "number" || typeof value === "bigint" ? String(value) : undefined;
}

/** A private copy of `own`, with the fields it lacks taken from the enclosing scope. */
export function inheritContext(own: DbContext, outer: DbContext | undefined): DbContext {
  return {
    requestId: toLabel(own.requestId) ?? outer?.requestId,
    userId: toLabel(own.userId) ?? outer?.userId,
    route: toLabel(own.route) ?? outer?.route,
  };
}
