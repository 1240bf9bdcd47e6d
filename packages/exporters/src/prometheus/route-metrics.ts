import { currentAsyncContext, type QueryRecord } from "@queryd/core";
import { Counter, type Registry } from "prom-client";
import { type FoldCounter, LabelSets, OTHER } from "./label-sets.ts";

type Labels = Record<"route", string>;

const FOLDED: Labels = { route: OTHER };

/** What each route asks of the database. Routes and statements are kept apart, as their product has no useful bound. */
export class RouteMetrics {
  readonly #sets: LabelSets<Labels>;
  readonly #queries: Counter<"route">;
  readonly #seconds: Counter<"route">;
  readonly #requests: Counter<"route">;
  /** The route under which each scope was counted. A framework may settle on it only after some statements. */
  readonly #counted = new WeakMap<object, string>();

  constructor(registers: Registry[], capacity: number, folds: FoldCounter) {
    const counter = (name: string, help: string): Counter<"route"> =>
      new Counter({ name, help, labelNames: ["route"], registers });
    this.#sets = new LabelSets("routes", capacity, folds);
    this.#queries = counter("queryd_route_queries_total", "Statements run for a route.");
    this.#seconds = counter("queryd_route_query_seconds_total", "Time spent in the statements of a route.");
    this.#requests = counter("queryd_route_requests_total", "Requests to a route that ran a statement.");
  }

  add({ route, durationMs }: QueryRecord): void {
    if (route === undefined) return;
    const labels = this.#sets.get(route) ?? this.#sets.add(route, () => ({ route })) ?? FOLDED;
    this.#queries.inc(labels);
    this.#seconds.inc(labels, durationMs / 1000);
    if (this.#isNewRequest(route)) this.#requests.inc(labels);
  }

  // `onScopeEnd` would count a request again for each inner scope and each instance, and build a report every time.
  #isNewRequest(route: string): boolean {
    let { scope } = currentAsyncContext();
    while (scope?.parent?.context.route === route) scope = scope.parent;
    if (scope === undefined || this.#counted.get(scope) === route) return false;
    this.#counted.set(scope, route);
    return true;
  }
}
