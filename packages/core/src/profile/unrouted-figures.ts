import type { Execution } from "../capture/execution.ts";
import type { RouteWaiter } from "../scope/late-binding.ts";
import { bucketOf } from "../snapshot/buckets.ts";
import type { RouteFigures } from "./route-figures.ts";
import { Tally } from "./tally.ts";

const MAX_LISTED = 2000;

/** One instance's statements in a request whose route is not final yet. */
export class UnroutedFigures implements RouteWaiter {
  readonly owner: RouteFigures;
  readonly #listed: Execution[] = [];
  /** The sum of those past the cap. Most requests never pay for its histogram. */
  #rest: Tally | undefined;

  constructor(owner: RouteFigures) {
    this.owner = owner;
  }

  add(execution: Execution, bucket: number): void {
    if (this.#listed.length < MAX_LISTED) {
      this.#listed.push(execution);
      return;
    }
    this.#rest ??= new Tally();
    this.#rest.add(execution, bucket);
  }

  release(route: string): void {
    for (const execution of this.#listed) this.owner.add(route, execution, bucketOf(execution.durationMs));
    if (this.#rest !== undefined) this.owner.tallyOf(route, this.#rest.totalMs).merge(this.#rest);
  }
}
