import type { Execution } from "../capture/execution.ts";
import type { ScopeRecord } from "../capture/scope-record.ts";
import { groupBy } from "../runtime/group-by.ts";
import type { ScopeContext } from "../scope/context.ts";
import { type Call, toCalls } from "./call.ts";
import type { ScopeHistory } from "./scope-history.ts";
import { type Series, toSeries } from "./series.ts";

/** The statements that one scope ran itself or in its parts, for signals to judge. Each part is worked out on first use. */
export class ScopeView {
  readonly history: ScopeHistory;
  /** Absent for a stretch of statements outside any scope, which may be many requests' work. */
  readonly record: ScopeRecord | undefined;
  /** Calls that a signal has reported, so that no other reports them again. */
  #claimed: Set<Call> | undefined;
  #repeats: [Call, ...Call[]][] | undefined;
  #series: Map<readonly Call[], Series[]> | undefined;

  constructor(history: ScopeHistory, record: ScopeRecord | undefined) {
    this.history = history;
    this.record = record;
  }

  /** Every statement of the scope and of those inside it, up to the record's cap. */
  get executions(): readonly Execution[] {
    return this.record?.executions ?? [];
  }

  /** The calls of each fingerprint that ran more than once on one database. */
  get repeats(): readonly [Call, ...Call[]][] {
    this.#repeats ??= groupBy(this.history.hasRepeats ? this.#unreportedCalls() : [], ({ lead }) => lead.group)
      .flatMap((ofGroup) => groupBy(ofGroup, databaseOf))
      .filter((calls) => calls.length > 1 && calls[0].lead.execution.statement.kind !== "transaction");
    return this.#repeats;
  }

  /** The series of at least `minCalls` successful calls whose values are known. */
  series(minCalls: number): Series[] {
    return this.repeats
      .filter((calls) => calls.length + calls[0].lead.group.surplusCount >= minCalls)
      .flatMap((calls) => this.#seriesOf(calls))
      .filter(({ callCount, calls }) => callCount >= minCalls && this.isUnjudged(calls));
  }

  claim(calls: readonly Call[]): void {
    this.#claimed ??= new Set();
    for (const call of calls) {
      this.#claimed.add(call);
      this.history.noteReported(call.lead);
    }
  }

  /** False for calls that were all made in one part, which has had its own look at them. */
  isUnjudged(calls: readonly Call[]): boolean {
    const part = calls[0]?.lead.part;
    return part === undefined || calls.some(({ lead }) => lead.part !== part);
  }

  /** Where a problem with a run belongs: on the route of the parts, if only parts of one route made such calls. */
  contextOf(execution: Execution | undefined): ScopeContext | undefined {
    const calls = this.#repeats?.find((some) => some.some(({ lead }) => lead.execution === execution));
    const route = execution?.context?.route;
    const isOfParts = calls?.every(({ lead }) => lead.part !== undefined && lead.execution.context?.route === route);
    const context = this.record?.scope.context;
    // A batch has no route to give.
    const isRouteless = calls !== undefined && this.record?.scope.role === "batch";
    return isOfParts || isRouteless ? execution?.context : context;
  }

  isClaimed(call: Call): boolean {
    return this.#claimed?.has(call) === true;
  }

  #unreportedCalls(): Call[] {
    const { runs, reported } = this.history;
    return toCalls(runs).filter(({ lead }) => reported?.has(lead.execution) !== true);
  }

  #seriesOf(calls: readonly Call[]): Series[] {
    this.#series ??= new Map();
    const series = this.#series.get(calls) ?? toSeries(calls.filter(isLegible));
    this.#series.set(calls, series);
    return series;
  }
}

export function isLegible({ lead, bindings }: Call): boolean {
  return lead.execution.error === undefined && bindings !== undefined;
}

function databaseOf({ lead }: Call): object {
  const { client } = lead.execution;
  return client.adapter.replicaSet ?? client;
}
