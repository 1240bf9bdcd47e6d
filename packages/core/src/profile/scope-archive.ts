import type { Execution } from "../capture/execution.ts";
import type { ScopeRecord } from "../capture/scope-record.ts";
import { buildReport } from "../capture/scope-report.ts";
import type { ScopeReport } from "../records/scope-report.ts";
import { KEPT_SCOPES } from "../records/snapshot.ts";
import { RingBuffer } from "../runtime/ring-buffer.ts";
import type { ScopeContext } from "../scope/context.ts";
import { isReported } from "../scope/harness-scope.ts";
import type { StepSpan } from "../scope/scope.ts";

const MAX_QUERIES = 200;
const MAX_SQL_LENGTH = 100_000;
const MAX_STEPS = 100;

/** Only what a report needs, which leaves out the enclosing scopes. The report is built when it is asked for. */
class KeptScope {
  readonly name: string | undefined;
  readonly context: ScopeContext;
  readonly startedAt: number;
  readonly endedAt: number;
  readonly steps: StepSpan[];
  readonly droppedSteps: number;
  readonly queryCount: number;
  readonly totalDurationMs: number;
  readonly findings: ScopeRecord["findings"];
  executions: Execution[];
  #built: ScopeReport | undefined;

  constructor({ scope, executions, queryCount, totalDurationMs, findings }: ScopeRecord) {
    this.name = scope.name;
    this.context = scope.context;
    this.startedAt = scope.startedAt;
    this.endedAt = scope.endedAt ?? scope.startedAt;
    this.steps = firstOf(scope.steps, MAX_STEPS);
    this.droppedSteps = scope.droppedSteps + scope.steps.length - this.steps.length;
    this.queryCount = queryCount;
    this.totalDurationMs = totalDurationMs;
    this.findings = findings;
    this.executions = firstOf(executions, countThatFits(executions));
    if (executions[0]?.client.recorder.settings.captureParams) this.#forgetParams();
  }

  get durationMs(): number {
    return this.endedAt - this.startedAt;
  }

  report(): ScopeReport {
    return this.#built ?? buildReport(this, [this]);
  }

  // An execution would keep its captured parameters alive.
  #forgetParams(): void {
    this.#built = this.report();
    for (const query of this.#built.queries) if (query.params !== undefined) delete query.params;
    this.executions = [];
  }
}

/** The ended scopes that a snapshot shows. */
export class ScopeArchive {
  readonly #recent = new RingBuffer<KeptScope>(KEPT_SCOPES.recent);
  readonly #faulty = new RingBuffer<KeptScope>(KEPT_SCOPES.faulty);
  /** Slowest first. */
  readonly #slowest: KeptScope[] = [];

  add(record: ScopeRecord): void {
    if (!isReported(record.scope)) return;
    const isSampled = record.recorder.isSampled(record.scope);
    const { startedAt, endedAt = startedAt } = record.scope;
    const durationMs = endedAt - startedAt;
    const isFaulty = record.findings?.isEmpty === false;
    const isSlowest = durationMs > (this.#slowest[KEPT_SCOPES.slowest - 1]?.durationMs ?? -1);
    if (!isSampled && !isFaulty && !isSlowest) return;

    const kept = new KeptScope(record);
    if (isSampled) this.#recent.push(kept);
    if (isFaulty) this.#faulty.push(kept);
    if (!isSlowest) return;
    this.#slowest.push(kept);
    this.#slowest.sort((a, b) => b.durationMs - a.durationMs).splice(KEPT_SCOPES.slowest);
  }

  /** Newest first. */
  reports(): ScopeReport[] {
    const kept = new Set([...this.#recent.toArray(), ...this.#faulty.toArray(), ...this.#slowest]);
    return [...kept].sort((a, b) => b.startedAt - a.startedAt).map((scope) => scope.report());
  }
}

function countThatFits(executions: ScopeRecord["executions"]): number {
  let count = 0;
  let sqlLength = 0;
  for (const { statement } of executions) {
    if (count === MAX_QUERIES || sqlLength >= MAX_SQL_LENGTH) break;
    count++;
    sqlLength += statement.sql.length;
  }
  return count;
}

function firstOf<Item>(items: Item[], count: number): Item[] {
  return items.length > count ? items.slice(0, count) : items;
}
