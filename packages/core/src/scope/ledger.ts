import type { Execution } from "../capture/execution.ts";
import type { Meter } from "../features/budgets/meter.ts";
import type { FindingTable } from "../findings/finding-table.ts";
import type { Watch } from "../loops/watch.ts";
import type { Scope } from "./scope.ts";

/** An instance, as a scope knows it. */
export interface Bookkeeper {
  /** Called once, when the ledger's scope ends. Never throws. */
  close(ledger: Ledger): void;
}

const MAX_EXECUTIONS = 2000;

/** What one instance saw in one scope, inner scopes included. */
export class Ledger {
  readonly keeper: Bookkeeper;
  readonly scope: Scope;
  /** The first statements to finish. The two totals go on counting past them. */
  executions: Execution[] = [];
  queryCount = 0;
  totalDurationMs = 0;
  /** The statements that the scope ran itself, with their values. It is dropped when the scope ends. */
  watch: Watch | undefined;
  findings: FindingTable | undefined;
  /** What the scope has spent, if it has a budget. */
  meter: Meter | undefined;
  #latest: Execution | undefined;

  constructor(keeper: Bookkeeper, scope: Scope) {
    this.keeper = keeper;
    this.scope = scope;
  }

  add(execution: Execution): void {
    // The owners of a merged statement may share an enclosing scope.
    if (this.#latest === execution) return;
    this.#latest = execution;
    this.queryCount++;
    this.totalDurationMs += execution.durationMs;
    if (this.executions.length < MAX_EXECUTIONS && this.scope.endedAt === undefined) this.executions.push(execution);
  }

  /** Keeps only the totals: timers and sockets made in a scope may keep it alive for long after its end. */
  empty(): void {
    this.executions = [];
    this.findings = undefined;
    this.meter = undefined;
  }
}
