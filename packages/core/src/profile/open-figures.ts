import type { Execution } from "../capture/execution.ts";
import type { RouteWaiter, ScopeContext } from "../scope/context.ts";
import { bucketOf } from "../snapshot/buckets.ts";
import type { RouteTable } from "./route-table.ts";
import { Tally } from "./tally.ts";

const MAX_LISTED = 2000;

/** One instance's statements in a scope that is still open, and so may yet be given another route. */
export class OpenFigures implements RouteWaiter {
  readonly owner: { release(figures: OpenFigures): void };
  readonly context: ScopeContext;
  #listed: Execution[] = [];
  /** The sum of those past the cap. Most scopes never pay for its histogram. */
  #rest: Tally | undefined;

  constructor(owner: OpenFigures["owner"], context: ScopeContext) {
    this.owner = owner;
    this.context = context;
  }

  get isEmpty(): boolean {
    return this.#listed.length === 0;
  }

  add(execution: Execution): void {
    if (this.#listed.length < MAX_LISTED) this.#listed.push(execution);
    // The owners of a merged statement that share a scope come one after another.
    else if (execution !== this.#listed[MAX_LISTED - 1]) this.#sumUp(execution);
  }

  release(): void {
    this.owner.release(this);
  }

  /** Under the route that the scope has at this moment, if it has one. */
  addTo(table: RouteTable): void {
    const { route } = this.context;
    if (route === undefined) return;
    for (const execution of this.#listed) table.add(route, execution, bucketOf(execution.durationMs));
    if (this.#rest !== undefined) table.tallyOf(route, this.#rest.totalMs).merge(this.#rest);
  }

  handTo(outer: OpenFigures): void {
    for (const execution of this.#listed) outer.add(execution);
    if (this.#rest === undefined) return;
    outer.#rest ??= new Tally();
    outer.#rest.merge(this.#rest);
  }

  clear(): void {
    this.#listed = [];
    this.#rest = undefined;
  }

  /** The newest takes the last place in the list. */
  #sumUp(newest: Execution): void {
    const last = this.#listed[MAX_LISTED - 1] as Execution;
    this.#listed[MAX_LISTED - 1] = newest;
    this.#rest ??= new Tally();
    this.#rest.add(last, bucketOf(last.durationMs));
  }
}
