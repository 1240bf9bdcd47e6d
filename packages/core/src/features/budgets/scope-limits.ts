import { toLabel } from "../../scope/context.ts";
import type { Scope } from "../../scope/scope.ts";
import type { RequestBudget } from "./budget-options.ts";
import { Limits } from "./limits.ts";

/** The `requestBudget` option: which scopes have a budget, and how large. */
export class ScopeLimits {
  readonly refuses: boolean;
  readonly #defaults: Limits;
  readonly #byName = new Map<string | undefined, Limits>();
  /** Requests name only the methods that Node.js knows, which caps it. */
  readonly #loosestByMethod = new Map<string, Limits>();

  constructor(options: RequestBudget) {
    this.refuses = options.mode === "throw";
    this.#defaults = new Limits(options);
    for (const [name, budget] of Object.entries(options.routes ?? {})) {
      this.#byName.set(toLabel(name), new Limits(budget, this.#defaults));
    }
  }

  /** Looked up each time, since a framework may learn the route after the scope has begun. */
  limitsOf(scope: Scope): Limits | undefined {
    if (scope.harness !== undefined || scope.role === "batch") return undefined;
    const ofJob = this.#byName.get(scope.name);
    if (ofJob !== undefined || !isRequest(scope)) return ofJob;
    const { route, request } = scope.context;
    if (route === undefined && request !== undefined) return this.#loosestFor(request.method);
    return this.#byName.get(route) ?? this.#defaults;
  }

  /** Until a request has a route, nothing is refused that its route might allow. */
  #loosestFor(method: string): Limits {
    const known = this.#loosestByMethod.get(method);
    if (known !== undefined) return known;
    const ofRoutes = [...this.#byName].flatMap(([name, limits]) => (name?.startsWith(`${method} `) ? limits : []));
    const candidates = [this.#defaults, ...ofRoutes];
    const loosest = new Limits({
      maxQueries: Math.max(...candidates.map((limits) => limits.maxQueries)),
      maxTotalDurationMs: Math.max(...candidates.map((limits) => limits.maxTotalDurationMs)),
    });
    this.#loosestByMethod.set(method, loosest);
    return loosest;
  }
}

/** Outermost, or with a route or id of its own. A test's or an assertion's scope is passed over: it must not change what it tests. */
function isRequest({ parent, context: { route, requestId } }: Scope): boolean {
  let outer = parent;
  while (outer?.harness !== undefined) outer = outer.parent;
  return (
    outer === undefined ||
    (route !== undefined && route !== outer.context.route) ||
    (requestId !== undefined && requestId !== outer.context.requestId)
  );
}
