import type { Execution } from "../capture/execution.ts";
import { Tally } from "./tally.ts";
import { TallyTable } from "./tally-table.ts";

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

/** A tally for each route. */
export class RouteTable {
  readonly tallies: TallyTable<RouteTally>;
  readonly #original: RouteTable | undefined;
  /** A merged statement counts once in each route, and its owners learn theirs at different times. */
  readonly #routesOfMerged = new WeakMap<Execution, Set<string>>();
  /** A request runs several statements in a row, and each would look its route up again. */
  #latest: RouteTally | undefined;

  /** With `original`, a copy of that one. */
  constructor(original?: RouteTable) {
    this.tallies = original?.tallies.copy(copyOf) ?? new TallyTable(MAX_ROUTES);
    this.#original = original;
  }

  add(route: string, execution: Execution, bucket: number): void {
    if (execution.sharedWith !== undefined) {
      const counted = this.#routesOf(execution);
      if (counted.has(route)) return;
      this.#routesOfMerged.set(execution, counted.add(route));
    }
    this.tallyOf(route, execution.durationMs).add(execution, bucket);
  }

  /** The row of a route that has just cost `durationMs`, or the overflow row. */
  tallyOf(route: string, durationMs: number): Tally {
    if (this.#latest?.route === route && !this.#latest.retired) return this.#latest;
    const { tallies } = this;
    this.#latest = tallies.get(route);
    return this.#latest ?? tallies.admit(route, durationMs, () => new RouteTally(route)) ?? tallies.overflow;
  }

  #routesOf(merged: Execution): Set<string> {
    return this.#routesOfMerged.get(merged) ?? new Set(this.#original ? this.#original.#routesOf(merged) : []);
  }
}

function copyOf(tally: RouteTally): RouteTally {
  const copy = new RouteTally(tally.route);
  copy.merge(tally);
  copy.requestCount = tally.requestCount;
  copy.maxQueriesPerRequest = tally.maxQueriesPerRequest;
  return copy;
}
