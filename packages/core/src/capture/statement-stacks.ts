import { CpuAllowance } from "../callsite/cpu-allowance.ts";
import { StackDemand, StackDemands } from "../callsite/stack-demand.ts";
import { markStack } from "../callsite/stack-mark.ts";
import { RecentByStatement } from "../statement/recent-by-statement.ts";
import type { Execution } from "./execution.ts";
import type { LiveData } from "./live-data.ts";
import type { Settings } from "./recorder.ts";

const OPENS_TRANSACTION = /^(?:BEGIN|START)\b/i;
/** What a stack is taken to cost here. Measuring each would add to that. */
const STACK_MS = 0.005;

/** Decides which statements take a stack, where the application's line is still on it as they are prepared. */
export class StatementStacks {
  readonly #mode: Settings["callsites"];
  readonly #demands = new StackDemands<string, StackDemand>(() => new StackDemand());
  #recent = new RecentByStatement<StackDemand>();
  readonly #forRepeats = new CpuAllowance();

  constructor(mode: Settings["callsites"]) {
    this.#mode = mode;
  }

  place(execution: Execution, { origin, asyncContext }: LiveData): void {
    if (this.#mode === "off") return;
    if (origin?.stack !== undefined) {
      execution.stack = origin.stack;
      return;
    }
    const { statement } = execution;
    const { fingerprint, kind, sql } = statement;
    const demand = this.#recent.get(statement) ?? this.#recent.set(statement, this.#demands.of(fingerprint));
    execution.stackDemand = demand;
    const isWanted = demand.isNew || demand.take() || this.#mode === "always" || asyncContext.scope?.traced;
    // Whether a transaction will need its line is known only once that has left the stack.
    if (isWanted || (kind === "transaction" && OPENS_TRANSACTION.test(sql))) execution.stack = markStack(this.place);
  }

  /** For a statement that has already run in its scope, and so may be part of a loop. */
  placeRepeat(execution: Execution): void {
    if (this.#mode === "off" || execution.stack !== undefined || !this.#forRepeats.spend(STACK_MS)) return;
    execution.stack = markStack(this.placeRepeat);
  }

  clear(): void {
    this.#demands.clear();
    this.#recent = new RecentByStatement();
  }
}
