import type { Execution } from "../capture/execution.ts";
import type { ScopeRecord } from "../capture/scope-record.ts";
import type { ScopeContext } from "../scope/context.ts";
import { Tally } from "./tally.ts";
import { TallyTable } from "./tally-table.ts";
import { UnroutedFigures } from "./unrouted-figures.ts";

const MAX_ROUTES = 500;

export class RouteTally extends Tally {
  readonly route: string;
  requestCount = 0;
  maxQueriesPerRequest = 0;

  constructor(route: string) {
    super();
    this.route = route;
  }
}

/** The figures of each route. */
export class RouteFigures {
  readonly table = new TallyTable<RouteTally>(MAX_ROUTES);
  /** With those of the routes that have no row, or have lost it. */
  requestCount = 0;
  /** A merged statement counts once in each route, and its owners learn theirs at different times. */
  readonly #routesOfMerged = new WeakMap<Execution, Set<string>>();
  /** A request runs several statements in a row, and each would look its route up again. */
  #latest: RouteTally | undefined;

  addFor(owner: ScopeContext, execution: Execution, bucket: number): void {
    const { unrouted } = owner;
    if (unrouted !== undefined) {
      const figures = unrouted.waiterOf(this) as UnroutedFigures | undefined;
      (figures ?? unrouted.addWaiter(new UnroutedFigures(this))).add(execution, bucket);
      return;
    }
    const { route } = owner;
    if (route !== undefined) this.add(route, execution, bucket);
  }

  add(route: string, execution: Execution, bucket: number): void {
    if (execution.sharedWith !== undefined) {
      const counted = this.#routesOfMerged.get(execution) ?? new Set();
      if (counted.has(route)) return;
      this.#routesOfMerged.set(execution, counted.add(route));
    }
    this.tallyOf(route, execution.durationMs).add(execution, bucket);
  }

  /** The row of a route that has just cost `durationMs`, or the overflow row. */
  tallyOf(route: string, durationMs: number): Tally {
    if (this.#latest?.route === route && !this.#latest.retired) return this.#latest;
    this.#latest = this.table.get(route);
    return this.#latest ?? this.table.admit(route, durationMs, () => new RouteTally(route)) ?? this.table.overflow;
  }

  /** A request that is not new has run another statement since it ended. */
  countRequest({ scope, queryCount }: ScopeRecord, isNew: boolean): void {
    const { route } = scope.context;
    if (route === undefined || route === scope.parent?.context.route) return;
    const tally = this.table.get(route);
    if (isNew && (tally !== undefined || !this.table.hasRoom)) this.requestCount++;
    if (tally === undefined) return;
    if (isNew) tally.requestCount++;
    tally.maxQueriesPerRequest = Math.max(tally.maxQueriesPerRequest, queryCount);
  }
}
