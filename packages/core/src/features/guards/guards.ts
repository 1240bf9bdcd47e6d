import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import type { Observer } from "../../capture/observer.ts";
import type { Recorder } from "../../capture/recorder.ts";
import { Refusal } from "../../capture/refusal.ts";
import type { FindingLog } from "../../findings/finding-log.ts";
import { Occurrence } from "../../findings/occurrence.ts";
import { isThenable } from "../../runtime/thenable.ts";
import { openAllowance } from "../../scope/allow-unsafe.ts";
import type { Statement } from "../../statement/statement.ts";
import type { Feature, Services } from "../feature.ts";
import { type Examiner, examinerFor } from "./examiner.ts";
import { GUARD_CHECKS, type GuardOptions } from "./guard-options.ts";
import { unchecked, type Violation, writesAtAll } from "./violation.ts";

const SIGNAL = "guard_violation";
const WAY_OUT = "If it is meant, wrap it in allowUnsafe(reason, fn).";

export interface GuardsOption {
  /** Statements to refuse before they are sent, such as `{ requireWhere: true }`. Each guard is off unless named. */
  guards?: GuardOptions | undefined;
}

export const guards: Feature<GuardsOption> = {
  checks: { guards: GUARD_CHECKS },
  create({ guards: options }, services) {
    if (options === undefined) return undefined;
    const examiner = examinerFor(options);
    return examiner.hasRules || options.readOnly ? new Guards(services, examiner, options) : undefined;
  },
};

/** Stops an instance's dangerous writes. It fails closed: a write that cannot be checked is refused, a read never. */
class Guards implements Observer {
  readonly needs = { refusals: true };
  readonly #findings: FindingLog;
  readonly #recorder: Recorder;
  readonly #examiner: Examiner;
  readonly #readOnly: GuardOptions["readOnly"];
  readonly #refuses: boolean;

  constructor({ recorder, findings }: Services, examiner: Examiner, { readOnly, mode }: GuardOptions) {
    this.#findings = findings;
    this.#recorder = recorder;
    this.#examiner = examiner;
    this.#readOnly = readOnly;
    this.#refuses = mode !== "report";
  }

  admit(execution: Execution, live: LiveData): Refusal | undefined {
    const { statement } = execution;
    if (!statement.writes) return undefined;
    if (openAllowance(live.asyncContext) && (live.sharedWith ?? []).every(openAllowance)) return undefined;
    const violation = this.#checkSwitch(statement) ?? this.#examine(statement, live.text, live.params);
    if (violation === undefined) return undefined;

    const message = `${violation.rule} ${this.#refuses ? "refused" : "would refuse"} a statement that ${violation.deed}`;
    try {
      this.#report(violation, message, execution, live);
    } catch (error) {
      this.#recorder.reportError(error);
    }
    return this.#refuses ? new Refusal("QUERYD_BLOCKED", `${message}. It was not sent. ${WAY_OUT}`) : undefined;
  }

  objectsTo(statement: Statement, { text, params, asyncContext }: LiveData): boolean {
    if (!statement.writes || !this.#refuses || openAllowance(asyncContext)) return false;
    return this.#examiner.examine(statement, text, params) !== undefined;
  }

  #checkSwitch(statement: Statement): Violation | undefined {
    const readOnly = this.#readOnly;
    try {
      const answer: unknown = typeof readOnly === "function" ? readOnly() : readOnly;
      if (!isThenable(answer)) return answer ? writesAtAll(statement.written[0]) : undefined;
      answer.then(undefined, this.#recorder.reportError);
      throw new TypeError("queryd: options.guards.readOnly must return true or false, but returned a promise");
    } catch (error) {
      this.#recorder.reportError(error);
      return unchecked("guards.readOnly", statement.written[0]);
    }
  }

  #examine(statement: Statement, text: string, params: LiveData["params"]): Violation | undefined {
    try {
      return this.#examiner.examine(statement, text, params);
    } catch (error) {
      this.#recorder.reportError(error);
      return unchecked("guards", statement.written[0]);
    }
  }

  #report({ rule, remedy }: Violation, message: string, original: Execution, live: LiveData): void {
    const execution = original.withoutValues(live);
    execution.locate();

    const { asyncContext } = live;
    const scope = asyncContext.inCallback ? undefined : asyncContext.scope;
    this.#recorder.openRecordsAround(scope);
    const severity = this.#refuses ? "critical" : "warning";
    const fix = { summary: `${remedy} ${WAY_OUT}` };
    const occurrence = new Occurrence(
      SIGNAL,
      { severity, message, fix, execution, durationMs: 0, variant: rule },
      execution.context,
    );
    this.#findings.addDespiteIgnore(occurrence, scope, asyncContext);
  }
}
