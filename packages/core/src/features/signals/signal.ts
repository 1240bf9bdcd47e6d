import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import type { Connection } from "../../connections/connection.ts";
import type { Holder } from "../../connections/holder.ts";
import type { Pool } from "../../connections/pool.ts";
import type { Observation } from "../../findings/observation.ts";
import type { ScopeView } from "../../loops/scope-view.ts";
import type { PlanView } from "../../plans/plan-view.ts";
import type { StatementTally } from "../../profile/profile.ts";
import type { LoopReading } from "../../runtime/event-loop.ts";
import type { Outline } from "../../statement/outline.ts";
import type { Statement } from "../../statement/statement.ts";
import type { Check } from "../../validate/checks.ts";
import type { Services } from "../feature.ts";

/** Looks at one settled run. `live` holds its values and rows, and must not be kept. */
export interface Inspector {
  (execution: Execution, live: LiveData, loopAtStart?: LoopReading): Observation | undefined;
  /** It is shown only results of this many rows or more. */
  minRows?: number;
  /** It may set this, and need not be shown that many of the next runs, while their text stays the same. */
  restRuns?: number;
}

/** An observation of code that holds a connection, which lends the finding its line and request. */
export interface HolderObservation extends Observation {
  readonly holder: Holder;
}

/** The moments at which a signal may look. It takes the rarest that serves it. */
export interface Hooks {
  /** Each slow or failed run. */
  trouble?: Inspector;
  /** Once for each fingerprint. The inspector that it gives sees every successful run, so give none where it can be helped. */
  watch?(statement: Statement, outline: Outline | undefined): Inspector | undefined;
  /** A statement's running figures: every 1,024 runs, and when findings are read. */
  review?(tally: StatementTally): Observation | undefined;
  /** The end of each scope that sampling keeps, with the statements that it ran itself. */
  scope?(view: ScopeView): readonly Observation[] | undefined;
  /** Each fresh plan. It may ask the catalogue; if that fails, it has simply seen nothing. */
  plan?(view: PlanView): readonly Observation[] | Promise<readonly Observation[]>;
  /** Each connection in use: five times a second, and before each statement of a transaction. */
  connection?(connection: Connection, time: number): HolderObservation | undefined;
  /** Each pool that callers wait for, five times a second. */
  pool?(pool: Pool, time: number): HolderObservation | undefined;
  /** Signals later in the list that keep quiet about a run which this one has explained. */
  readonly covers?: readonly string[];
  /** Has the event loop's figures noted as each run starts, for `trouble`. */
  readonly readsEventLoop?: boolean;
}

/** A kind of problem. To add one, write its file and name it in `all-signals.ts`. */
export interface Signal<Options extends object = { threshold: number }> {
  readonly defaults: Options;
  /** For the options other than `threshold`. */
  readonly checks?: Record<string, Check>;
  /** The same code might not have its findings on a machine of another speed. */
  readonly dependsOnSpeed?: boolean;
  /** Only a statement that was explained can have its findings. */
  readonly fromPlan?: boolean;
  /** Called once for each instance, and again when it is cleared. */
  create(options: Options, services: Services): Hooks;
}
