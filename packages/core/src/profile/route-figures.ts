import type { Execution } from "../capture/execution.ts";
import type { ScopeRecord } from "../capture/scope-record.ts";
import { MAX_OPEN_SCOPES, type ScopeContext } from "../scope/context.ts";
import { OpenFigures } from "./open-figures.ts";
import { RouteTable, type RouteTally } from "./route-table.ts";
import type { TallyTable } from "./tally-table.ts";

/** Rows that are still free when the routes of open scopes take theirs. */
const LAST_ROWS = 50;

/** The figures of each route. A scope's statements are filed when it ends, since its route may change until then. */
export class RouteFigures {
  /** With those of the routes that have no row, or have lost it. */
  requestCount = 0;
  readonly #filed = new RouteTable();
  /** Oldest first. */
  readonly #open = new Set<OpenFigures>();
  #hasSeatedOpen = false;

  /** With the statements of open scopes, under the routes that those have at this moment. */
  current(): TallyTable<RouteTally> {
    if (this.#open.size === 0) return this.#filed.tallies;
    const table = new RouteTable(this.#filed);
    for (const figures of this.#open) figures.addTo(table);
    return table.tallies;
  }

  addFor(owner: ScopeContext, execution: Execution, bucket: number): void {
    const { decider } = owner;
    if (decider !== undefined) this.#figuresOf(decider).add(execution);
    else if (owner.route !== undefined) this.#filed.add(owner.route, execution, bucket);
  }

  release(figures: OpenFigures): void {
    this.#open.delete(figures);
    const { decider } = figures.context;
    if (decider === undefined) figures.addTo(this.#filed);
    else figures.handTo(this.#figuresOf(decider));
    if (!this.#hasSeatedOpen && this.#filed.tallies.freeCount <= LAST_ROWS) this.#seatOpen();
  }

  /** A request that is not new has run another statement since it ended. */
  countRequest({ scope, queryCount, executions }: ScopeRecord, isNew: boolean): void {
    const { route } = scope.context;
    if (route === undefined || route === scope.parent?.context.route) return;
    const { tallies } = this.#filed;
    // Its statements may still wait in an inner scope that outlives it.
    if (tallies.get(route) === undefined && executions.some(({ context }) => context?.route === route)) {
      this.#filed.tallyOf(route, 0);
    }
    const tally = tallies.get(route);
    if (isNew && (tally !== undefined || !tallies.hasRoom)) this.requestCount++;
    if (tally === undefined) return;
    if (isNew) tally.requestCount++;
    tally.maxQueriesPerRequest = Math.max(tally.maxQueriesPerRequest, queryCount);
  }

  #figuresOf(context: ScopeContext): OpenFigures {
    const known = context.waiterOf(this) as OpenFigures | undefined;
    if (known !== undefined && !known.isEmpty) return known;
    if (this.#open.size >= MAX_OPEN_SCOPES) this.#letGo(this.#open.values().next().value as OpenFigures);
    const figures = known ?? context.addWaiter(new OpenFigures(this, context));
    this.#open.add(figures);
    return figures;
  }

  /** A stream or a consumer may have run from the start, and would otherwise find every row taken by later routes. */
  #seatOpen(): void {
    this.#hasSeatedOpen = true;
    for (const figures of this.#open) if (figures.context.route !== undefined) this.#letGo(figures);
  }

  /** Its scope may never end. One that has no route yet keeps its statements until it does. */
  #letGo(figures: OpenFigures): void {
    this.#open.delete(figures);
    if (figures.context.route === undefined) return;
    figures.addTo(this.#filed);
    figures.clear();
  }
}
