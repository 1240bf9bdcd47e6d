import type { Execution } from "../capture/execution.ts";
import type { Inspectors } from "../features/signals/inspectors.ts";
import type { Callsite } from "../records/callsite.ts";
import type { QueryPlan } from "../records/query-plan.ts";
import { RingBuffer } from "../runtime/ring-buffer.ts";
import type { ScopeContext } from "../scope/context.ts";
import { bucketOf } from "../snapshot/buckets.ts";
import type { Statement } from "../statement/statement.ts";
import { ScopeArchive } from "./scope-archive.ts";
import { Tally } from "./tally.ts";
import { TallyTable } from "./tally-table.ts";
import { UnroutedFigures } from "./unrouted-figures.ts";

const MAX_STATEMENTS = 2000;
const MAX_ROUTES = 500;
// A thousand stacks cost a few milliseconds: little beside the slow run that asks for them.
const CALLSITES_AFTER_TROUBLE = 1000;

export class StatementTally extends Tally {
  readonly statement: Statement;
  /** The latest line known to have run the statement. */
  callsite: Callsite | undefined;
  /** How many more runs take their call site as they begin, because one was slow, failed or made a finding. */
  callsitesWanted = 0;
  plan: QueryPlan | undefined;
  /** The signals that look at each of its runs. */
  inspectors: Inspectors | undefined;

  constructor(statement: Statement) {
    super();
    this.statement = statement;
  }

  wantCallsites(): void {
    this.callsitesWanted = CALLSITES_AFTER_TROUBLE;
  }
}

export class RouteTally extends Tally {
  readonly route: string;
  requestCount = 0;
  maxQueriesPerRequest = 0;

  constructor(route: string) {
    super();
    this.route = route;
  }
}

/** Everything that one instance has measured since it was last cleared. */
export class Profiler {
  readonly recent: RingBuffer<Execution>;
  readonly statements = new TallyTable<StatementTally>(MAX_STATEMENTS);
  readonly routes = new TallyTable<RouteTally>(MAX_ROUTES);
  readonly scopes = new ScopeArchive();
  slowest: Execution | undefined;
  fastest: Execution | undefined;
  sampledOutCount = 0;
  untimedCount = 0;
  /** With those of the routes that have no row, or have lost it. */
  requestCount = 0;
  /** A merged statement counts once in each route, and its owners learn theirs at different times. */
  readonly #routesOfMerged = new WeakMap<Execution, Set<string>>();
  abandonedConnectionCount = 0;
  /** A request runs several statements in a row, and each would look its route up again. */
  #latestRoute: RouteTally | undefined;

  constructor(maxMetrics: number) {
    this.recent = new RingBuffer(maxMetrics);
  }

  /** `known` is the statement's tally, if it had one when the execution began. */
  add(execution: Execution, known: StatementTally | undefined): StatementTally | undefined {
    const { durationMs } = execution;
    const bucket = bucketOf(durationMs);
    const tally = known?.retired === false ? known : this.#statementTally(execution);
    (tally ?? this.statements.overflow).add(execution, bucket);
    if (tally !== undefined) {
      if (execution.callsite !== undefined) tally.callsite = execution.callsite;
      if (execution.troubled) tally.wantCallsites();
    }

    const { context, sharedWith } = execution;
    if (context !== undefined) this.#addForOwner(context, execution, bucket);
    if (sharedWith !== undefined) for (const owner of sharedWith) this.#addForOwner(owner, execution, bucket);

    if (this.slowest === undefined || durationMs > this.slowest.durationMs) this.slowest = execution;
    if (this.fastest === undefined || durationMs < this.fastest.durationMs) this.fastest = execution;
    return tally;
  }

  addToRoute(route: string, execution: Execution, bucket: number): void {
    if (execution.sharedWith !== undefined) {
      const counted = this.#routesOfMerged.get(execution) ?? new Set();
      if (counted.has(route)) return;
      this.#routesOfMerged.set(execution, counted.add(route));
    }
    this.routeTally(route, execution.durationMs).add(execution, bucket);
  }

  /** The row of a route that has just cost `durationMs`, or the overflow row. */
  routeTally(route: string, durationMs: number): Tally {
    if (this.#latestRoute?.route === route && !this.#latestRoute.retired) return this.#latestRoute;
    this.#latestRoute = this.routes.get(route);
    return this.#latestRoute ?? this.#newRouteTally(route, durationMs);
  }

  /** A request that is not new has run another statement since it ended. */
  countRequest(route: string, queryCount: number, isNew: boolean): void {
    const tally = this.routes.get(route);
    if (isNew && (tally !== undefined || !this.routes.hasRoom)) this.requestCount++;
    if (tally === undefined) return;
    if (isNew) tally.requestCount++;
    tally.maxQueriesPerRequest = Math.max(tally.maxQueriesPerRequest, queryCount);
  }

  /** The overall figures are summed when they are read, which spares every query a third tally. */
  overall(): Tally {
    const overall = new Tally();
    for (const tally of [...this.statements.rows(), this.statements.overflow]) overall.merge(tally);
    return overall;
  }

  #statementTally({ statement, durationMs }: Execution): StatementTally | undefined {
    const { fingerprint } = statement;
    return (
      this.statements.get(fingerprint) ??
      this.statements.admit(fingerprint, durationMs, () => new StatementTally(statement))
    );
  }

  #newRouteTally(route: string, durationMs: number): Tally {
    return this.routes.admit(route, durationMs, () => new RouteTally(route)) ?? this.routes.overflow;
  }

  #addForOwner(context: ScopeContext, execution: Execution, bucket: number): void {
    const { unrouted } = context;
    if (unrouted !== undefined) {
      const figures = unrouted.waiterOf(this) as UnroutedFigures | undefined;
      (figures ?? unrouted.addWaiter(new UnroutedFigures(this))).add(execution, bucket);
      return;
    }
    const { route } = context;
    if (route !== undefined) this.addToRoute(route, execution, bucket);
  }
}
