import type { StackMark } from "../callsite/stack-mark.ts";
import type { Execution } from "../capture/execution.ts";
import type { LiveData } from "../capture/live-data.ts";
import type { Observer } from "../capture/observer.ts";
import type { ScopeRecord } from "../capture/scope-record.ts";
import type { QueryPlan } from "../records/query-plan.ts";
import { RingBuffer } from "../runtime/ring-buffer.ts";
import { type SlotHolder, Slots } from "../runtime/slots.ts";
import type { AsyncContext } from "../scope/async-context.ts";
import { bucketOf } from "../snapshot/buckets.ts";
import { RecentByStatement } from "../statement/recent-by-statement.ts";
import type { Statement } from "../statement/statement.ts";
import { RouteFigures } from "./route-figures.ts";
import { ScopeArchive } from "./scope-archive.ts";
import { Tally } from "./tally.ts";
import { TallyTable } from "./tally-table.ts";

const MAX_STATEMENTS = 2000;

export class StatementTally extends Tally implements SlotHolder {
  readonly statement: Statement;
  /** The latest stack that is known to have run the statement, and may have a line. */
  mark: StackMark | undefined;
  plan: QueryPlan | undefined;
  /** The runs that tests' hooks made. */
  fixtureCount = 0;
  /** The observers' own, by `Profile.statementSlots`. */
  readonly states: unknown[] = [];

  constructor(statement: Statement) {
    super();
    this.statement = statement;
  }
}

/** Everything that one instance has measured since it was last cleared. */
export class Profile implements Observer {
  readonly statementSlots = new Slots();
  recent: RingBuffer<Execution>;
  statements = new TallyTable<StatementTally>(MAX_STATEMENTS);
  routes = new RouteFigures();
  scopes = new ScopeArchive();
  slowest: Execution | undefined;
  fastest: Execution | undefined;
  sampledOutCount = 0;
  untimedCount = 0;
  /** Which statements have a plan depends on it. Absent if none is explained. */
  explainThresholdMs: number | undefined;
  readonly #maxMetrics: number;
  #tallies = new RecentByStatement<StatementTally>();

  constructor(maxMetrics: number) {
    this.#maxMetrics = maxMetrics;
    this.recent = new RingBuffer(maxMetrics);
  }

  /** A statement past the cap has none. */
  tallyOf(statement: Statement): StatementTally | undefined {
    const recent = this.#tallies.get(statement);
    return recent?.retired === false
      ? recent
      : this.#tallies.set(statement, this.statements.get(statement.fingerprint));
  }

  /** The overall figures are summed when they are read, which spares every query a third tally. */
  overall(): Tally {
    const overall = new Tally();
    for (const tally of [...this.statements.rows(), this.statements.overflow]) overall.merge(tally);
    return overall;
  }

  onSettle(execution: Execution, live: LiveData): void {
    const { statement, durationMs, context, sharedWith, mark } = execution;
    const bucket = bucketOf(durationMs);
    const tally = this.tallyOf(statement) ?? this.#admit(statement, durationMs);
    (tally ?? this.statements.overflow).add(execution, bucket);
    if (tally !== undefined && mark !== undefined && (mark.callsite !== undefined || mark.isPending)) tally.mark = mark;

    if (context !== undefined) this.routes.addFor(context, execution, bucket);
    countInScopes(live.asyncContext, execution);
    if (sharedWith !== undefined) {
      for (const owner of sharedWith) this.routes.addFor(owner, execution, bucket);
      for (const owner of live.sharedWith ?? []) countInScopes(owner, execution);
    }

    if (this.slowest === undefined || durationMs > this.slowest.durationMs) this.slowest = execution;
    if (this.fastest === undefined || durationMs < this.fastest.durationMs) this.fastest = execution;
    if (execution.isSampled) this.recent.push(execution);
    else this.sampledOutCount++;
  }

  onUntimed(): void {
    this.untimedCount++;
  }

  onScopeJudged(record: ScopeRecord): void {
    this.routes.countRequest(record, true);
    this.scopes.add(record);
  }

  /** Its client has left, or it did not wait. The statement counts for its route, so the request must too. */
  onLateStatement(record: ScopeRecord): void {
    this.routes.countRequest(record, record.queryCount === 1);
  }

  clear(): void {
    this.recent = new RingBuffer(this.#maxMetrics);
    this.statements = new TallyTable(MAX_STATEMENTS);
    this.routes = new RouteFigures();
    this.scopes = new ScopeArchive();
    this.#tallies = new RecentByStatement();
    this.slowest = this.fastest = undefined;
    this.sampledOutCount = this.untimedCount = 0;
  }

  #admit(statement: Statement, durationMs: number): StatementTally | undefined {
    return this.statements.admit(statement.fingerprint, durationMs, () => new StatementTally(statement));
  }
}

function countInScopes(owner: AsyncContext, execution: Execution): void {
  if (owner.inCallback) return;
  const { recorder } = execution.client;
  for (let scope = owner.scope; scope !== undefined; scope = scope.parent) recorder.recordIn(scope).add(execution);
}
