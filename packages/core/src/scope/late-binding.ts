import { type Peer, type RequestBinding, toLabel } from "./context.ts";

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

/** The route and user of a request, which are learnt after its scope has begun. */
export class LateBinding implements RequestBinding {
  readonly method: string;
  /** Dropped at the end: records outlive the request, and must not keep it alive. */
  #facts: RequestFacts | undefined;
  #route: string | undefined;
  #userId: string | undefined;

  constructor(facts: RequestFacts) {
    this.method = facts.method;
    this.#facts = facts;
  }

  get route(): string | undefined {
    if (this.#route === undefined && this.#facts?.isRouted()) this.#route = toLabel(this.#facts.finalRoute());
    return this.#route ?? toLabel(this.#facts?.route());
  }

  get userId(): string | undefined {
    this.#userId = toLabel(this.#facts?.userId(false)) ?? this.#userId;
    return this.#userId;
  }

  /** Known only until the request ends. */
  get peer(): Peer | undefined {
    return this.#facts?.peer;
  }

  close(): void {
    const facts = this.#facts;
    if (facts === undefined) return;
    this.#facts = undefined;
    this.#route ??= toLabel(facts.finalRoute());
    this.#userId = toLabel(facts.userId(true)) ?? this.#userId;
  }
}
