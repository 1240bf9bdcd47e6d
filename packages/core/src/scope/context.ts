import type { DbContext } from "../records/db-context.ts";
import { clip } from "../text/clip.ts";

const MAX_LABEL_LENGTH = 200;
const MAX_FOLLOWED = 100;
/** How many scopes may have figures or findings that wait for their route. Some scopes never end. */
export const MAX_OPEN_SCOPES = 1000;

/** Who sent a request, as Node.js received it: before a framework has added headers of its own. */
export interface Peer {
  readonly socket?: { readonly remoteAddress?: string | undefined } | null;
  /** Names and values in turn. */
  readonly rawHeaders?: readonly string[];
}

/** What a web request has learnt since its scope began. */
export interface RequestBinding {
  readonly method: string;
  readonly route: string | undefined;
  readonly userId: string | undefined;
  readonly peer: Peer | undefined;
}

/** Something that waits to be filed under a scope's route. */
export interface RouteWaiter {
  readonly owner: object;
  /** The scope has ended. It never throws. */
  release(): void;
}

/**
 * A context as a scope holds it. Its route and user may be learnt late, so copy it with `copyContext`.
 * No field is `#private`, since all copies of queryd share it.
 */
export class ScopeContext implements DbContext {
  readonly requestId: string | undefined;
  readonly request: RequestBinding | undefined;
  readonly givenUserId: string | undefined;
  ownRoute: string | undefined;
  /** The enclosing context, if the route is that one's and may still change. */
  followed: ScopeContext | undefined = undefined;
  readonly followedCount: number = 0;
  hasEnded = false;
  waiters: RouteWaiter[] | undefined = undefined;

  /** The fields that `own` lacks are those of `enclosing`. */
  constructor(own: DbContext, enclosing: ScopeContext | undefined, request = enclosing?.request) {
    this.requestId = toLabel(own.requestId) ?? enclosing?.requestId;
    this.request = request;
    this.givenUserId = toLabel(own.userId) ?? enclosing?.givenUserId;
    this.ownRoute = toLabel(own.route);
    if (this.ownRoute !== undefined || enclosing === undefined) return;
    const open = enclosing.decider;
    // A job that awaits its successor would build an endless chain.
    this.followed = open !== undefined && open.followedCount >= MAX_FOLLOWED ? (open.followed ?? open) : open;
    if (this.followed === undefined) this.ownRoute = enclosing.route;
    else this.followedCount = this.followed.followedCount + 1;
  }

  get userId(): string | undefined {
    return this.givenUserId ?? this.request?.userId;
  }

  get route(): string | undefined {
    return this.ownRoute ?? (this.followed ?? this.request)?.route;
  }

  /** The nearest open scope that may yet change the route. With none, the route is final. */
  get decider(): ScopeContext | undefined {
    return this.hasEnded ? this.followed?.decider : this;
  }

  /** It has no effect once the scope has ended. */
  rename(route: string): void {
    if (this.hasEnded) return;
    this.ownRoute = toLabel(route);
    this.followed = undefined;
  }

  waiterOf(owner: object): RouteWaiter | undefined {
    if (this.waiters !== undefined) for (const waiter of this.waiters) if (waiter.owner === owner) return waiter;
    return undefined;
  }

  addWaiter<Waiter extends RouteWaiter>(waiter: Waiter): Waiter {
    this.waiters = this.waiters === undefined ? [waiter] : [...this.waiters, waiter];
    return waiter;
  }

  end(): void {
    const { waiters } = this;
    this.hasEnded = true;
    this.waiters = undefined;
    if (waiters !== undefined) for (const waiter of waiters) waiter.release();
  }
}

export function copyContext({ requestId, userId, route }: DbContext): DbContext {
  return { requestId, userId, route };
}

/** Like `ScopeContext.decider`, for a context that may be a plain copy. */
export function deciderOf(context: DbContext | undefined): ScopeContext | undefined {
  return (context as Partial<ScopeContext> | undefined)?.decider;
}

/** A route, id or name as queryd keeps it. Numeric ids are common enough to accept. */
export function toLabel(value: unknown): string | undefined {
  if (typeof value === "string") return clip(value, MAX_LABEL_LENGTH);
  return typeof value === "number" || typeof value === "bigint" ? String(value) : undefined;
}
