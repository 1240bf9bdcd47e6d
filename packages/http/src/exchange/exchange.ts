import { randomUUID } from "node:crypto";
import { METHODS } from "node:http";
import { type Peer, type RequestFacts, RequestScope } from "@queryd/core";
import type { UserReader } from "./options.ts";

/** What a framework's router knows of one request. */
export interface Routing {
  /** The full pattern of the route that has matched, if one has. */
  pattern(): string | undefined;
  /** For a request that matched no route: the pattern of the mount that has it, such as `/graphql/*`. */
  mount?(): string | undefined;
  /** The route is known from the start. */
  readonly isFixed?: boolean;
}

// UUIDs, trace ids and base64, but nothing that could break a log line or begin a spreadsheet formula.
const SAFE_ID = /^\w[\w.:=+/;@-]{0,127}$/;

// Not a WeakMap: V8's quick collections spare an entry's value, and an exchange leads back to its whole request.
const EXCHANGE = Symbol.for("queryd.http.exchange");

/** The exchange of a request object, so that a middleware that is mounted twice opens one scope. */
export function exchangeOf(request: object): Exchange | undefined {
  return (request as { [EXCHANGE]?: Exchange })[EXCHANGE];
}

export function setExchange(request: object, exchange: Exchange): void {
  Reflect.defineProperty(request, EXCHANGE, { value: exchange, configurable: true });
}

/** One request and its response: the scope, and all that the frameworks around it can tell. */
export class Exchange implements RequestFacts {
  readonly method: string;
  readonly scope: RequestScope;
  /** A fetch-style request tells nothing of its connection. */
  peer: Peer | undefined;
  /** Some middleware has asked for the header. */
  hasServerTiming = false;
  readonly #hasAnswered: () => boolean;
  /** By framework, the innermost first. */
  readonly #routings: { framework: string; routing: Routing }[] = [];
  readonly #users: UserReader[] = [];
  #wasAbandoned = false;

  constructor(method: string | undefined, requestId: unknown, hasAnswered: () => boolean) {
    this.method = method !== undefined && METHODS.includes(method) ? method : "OTHER";
    this.#hasAnswered = hasAnswered;
    const id = typeof requestId === "string" && SAFE_ID.test(requestId) ? requestId : randomUUID();
    this.scope = new RequestScope(id, this);
  }

  /** Adds what one mounting of a middleware knows. `follow` is called once for each framework. */
  join(framework: string, follow: () => Routing | undefined, user: UserReader | undefined): void {
    if (user !== undefined) this.#users.unshift(user);
    if (this.#routings.some((known) => known.framework === framework)) return;
    const routing = follow();
    if (routing !== undefined) this.#routings.unshift({ framework, routing });
  }

  route(): string | undefined {
    return this.#ask("pattern");
  }

  finalRoute(): string {
    return this.route() ?? this.#ask("mount") ?? `${this.method} ${this.#wasAbandoned ? "(abandoned)" : "(no route)"}`;
  }

  isRouted(): boolean {
    return this.#routings[0]?.routing.isFixed === true || this.#hasAnswered();
  }

  userId(isLastCall: boolean): unknown {
    for (const read of this.#users) {
      const user = read(isLastCall);
      if (user !== undefined && user !== null) return user;
    }
    return undefined;
  }

  /** The response is over, or the client has left. */
  readonly end = (): void => {
    this.#wasAbandoned = !this.#hasAnswered();
    this.scope.end();
  };

  #ask(question: "pattern" | "mount"): string | undefined {
    for (const { routing } of this.#routings) {
      try {
        const pattern = routing[question]?.();
        if (pattern !== undefined) return `${this.method} ${pattern}`;
      } catch {
        // A router whose insides have changed costs the route's name, never the request.
      }
    }
    return undefined;
  }
}
