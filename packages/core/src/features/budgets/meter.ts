import type { Execution } from "../../capture/execution.ts";

const MAX_LISTED = 2000;

/** One statement on the meters around it. It may never settle, so until then they hold a copy without its values. */
export interface Charge {
  execution: Execution;
  readonly meters: readonly Meter[];
}

/** What a scope has spent. A statement counts from its start, so that concurrent ones cannot overshoot a limit. */
export class Meter {
  count = 0;
  durationMs = 0;
  refusedCount = 0;
  /** The first statements to be sent or refused. */
  readonly listed: Charge[] = [];

  /** Without a charge, for a statement that an adapter only heard of. */
  add(charge?: Charge): void {
    this.count++;
    if (charge !== undefined) this.#list(charge);
  }

  /** The statement was not sent after all, or another hook is about to start it anew. */
  refund(charge: Charge): void {
    this.count--;
    const index = this.listed.lastIndexOf(charge);
    if (index !== -1) this.listed.splice(index, 1);
  }

  refuse(charge: Charge): void {
    this.refusedCount++;
    this.#list(charge);
  }

  #list(charge: Charge): void {
    if (this.listed.length < MAX_LISTED) this.listed.push(charge);
  }
}
