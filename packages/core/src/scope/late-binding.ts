import type { DbContext } from "../records/db-context.ts";
import { type ScopeContext, toLabel } from "./context.ts";

/** Who sent a request, as Node.js received it: before a framework has added headers of its own. */
export interface Peer {
  readonly socket?: { readonly remoteAddress?: string | undefined } | null;
  /** Names and values in turn. */
  readonly rawHeaders?: readonly string[];
}

/** What a web framework knows of a request so far. No method may throw. */
export interface RequestFacts {
  readonly method: string;
  readonly peer?: Peer | undefined;
  /** The method and pattern, once a route has matched. */
  route(): string | undefined;
  /** The route for good, whether or not one has matched. */
  finalRoute(): string;
  /** No other route can take the request over. */
  isRouted(): boolean;
  userId(isLastCall: boolean): unknown;
}

/** Something that waits to be filed under a request's route. */
export interface RouteWaiter {
  readonly owner: object;
  release(route: string): void;
}

/** The route and user of a request, which are learnt after its scope has begun. */
export class LateBinding {
  readonly method: string;
  /** Dropped at the end: records outlive the request, and must not keep it alive. */
  #facts: RequestFacts | undefined;
  #route: string | undefined;
  #userId: string | undefined;
  readonly #waiters: RouteWaiter[] = [];

  constructor(facts: RequestFacts) {
    this.method = facts.method;
    this.#facts = facts;
  }

  get route(): string | undefined {
    return this.isSettled() ? this.#route : toLabel(this.#facts?.route());
  }

  get userId(): string | undefined {
    this.#userId = toLabel(this.#facts?.userId(false)) ?? this.#userId;
    return this.#userId;
  }

  /** Known only until the request ends. */
  get peer(): Peer | undefined {
    return this.#facts?.peer;
  }

  /** Whether the route is final. */
  isSettled(): boolean {
    if (this.#route === undefined && this.#facts?.isRouted()) this.#settle(this.#facts);
    return this.#route !== undefined;
  }

  waiterOf(owner: object): RouteWaiter | undefined {
    for (const waiter of this.#waiters) if (waiter.owner === owner) return waiter;
    return undefined;
  }

  addWaiter<Waiter extends RouteWaiter>(waiter: Waiter): Waiter {
    this.#waiters.push(waiter);
    return waiter;
  }

  close(): void {
    const facts = this.#facts;
    if (facts === undefined) return;
    this.#facts = undefined;
    if (this.#route === undefined) this.#settle(facts);
    this.#userId = toLabel(facts.userId(true)) ?? this.#userId;
  }

  #settle(facts: RequestFacts): void {
    const route = toLabel(facts.finalRoute()) as string;
    this.#route = route;
    for (const waiter of this.#waiters.splice(0)) waiter.release(route);
  }
}

/** The context of a request, or of a scope inside one. What it was not given, it asks the request when it is read. */
export class LateContext implements ScopeContext {
  readonly request: LateBinding;
  readonly given: DbContext;

  constructor(request: LateBinding, given: DbContext) {
    this.request = request;
    this.given = given;
  }

  get requestId(): string | undefined {
    return this.given.requestId;
  }

  get userId(): string | undefined {
    return this.given.userId ?? this.request.userId;
  }

  get route(): string | undefined {
    return this.given.route ?? this.request.route;
  }

  get unrouted(): LateBinding | undefined {
    return this.given.route !== undefined || this.request.isSettled() ? undefined : this.request;
  }
}
