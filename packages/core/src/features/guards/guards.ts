import type { Execution, Flight } from "../../capture/execution.ts";
import type { Recorder } from "../../capture/recorder.ts";
import { Refusal } from "../../capture/refusal.ts";
import { Sighting } from "../../findings/sighting.ts";
import { isThenable } from "../../runtime/thenable.ts";
import { openAllowance } from "../../scope/allow-unsafe.ts";
import type { Ambient } from "../../scope/ambient.ts";
import type { Statement } from "../../statement/statement.ts";
import { Examiner } from "./examiner.ts";
import type { GuardOptions } from "./guard-options.ts";
import { unchecked, type Violation, writesAtAll } from "./violation.ts";

const SIGNAL = "guard_violation";
const WAY_OUT = "If it is meant, wrap it in allowUnsafe(reason, fn).";

/** Undefined where no guard is named. */
export function createGuards(recorder: Recorder, options: GuardOptions): Guards | undefined {
  const examiner = new Examiner(options);
  return examiner.hasRules || options.readOnly ? new Guards(recorder, examiner, options) : undefined;
}

/** Stops an instance's dangerous writes. It fails closed: a write that cannot be checked is refused, a read never. */
export class Guards {
  readonly #recorder: Recorder;
  readonly #examiner: Examiner;
  readonly #readOnly: GuardOptions["readOnly"];
  readonly #refuses: boolean;

  constructor(recorder: Recorder, examiner: Examiner, { readOnly, mode }: GuardOptions) {
    this.#recorder = recorder;
    this.#examiner = examiner;
    this.#readOnly = readOnly;
    this.#refuses = mode !== "report";
  }

  vet(execution: Execution, flight: Flight): Refusal | undefined {
    const { statement } = execution;
    if (!statement.writes) return undefined;
    if (openAllowance(flight.ambient) && (flight.sharedWith ?? []).every(openAllowance)) return undefined;
    const violation = this.#checkSwitch(statement) ?? this.#examine(statement, flight.text, flight.params);
    if (violation === undefined) return undefined;

    const message = `${violation.rule} ${this.#refuses ? "refused" : "would refuse"} a statement that ${violation.deed}`;
    try {
      this.#report(violation, message, execution, flight);
    } catch (error) {
      this.#recorder.sinks.reportError(error);
    }
    return this.#refuses ? new Refusal("QUERYD_BLOCKED", `${message}. It was not sent. ${WAY_OUT}`) : undefined;
  }

  /** `1=1` has the fingerprint of `1=0`, so such a text must not pass for one that an upper layer has had vetted. */
  refusesText(statement: Statement, text: string, params: Flight["params"], ambient: Ambient): boolean {
    if (!statement.writes || !this.#refuses || openAllowance(ambient)) return false;
    try {
      return this.#examiner.examine(statement, text, params) !== undefined;
    } catch {
      // `vet` meets the same fault, and reports it.
      return true;
    }
  }

  #checkSwitch(statement: Statement): Violation | undefined {
    const readOnly = this.#readOnly;
    try {
      const answer: unknown = typeof readOnly === "function" ? readOnly() : readOnly;
      if (!isThenable(answer)) return answer ? writesAtAll(statement.written[0]) : undefined;
      answer.then(undefined, this.#recorder.sinks.reportError);
      throw new TypeError("queryd: options.guards.readOnly must return true or false, but returned a promise");
    } catch (error) {
      this.#recorder.sinks.reportError(error);
      return unchecked("guards.readOnly", statement.written[0]);
    }
  }

  #examine(statement: Statement, text: string, params: Flight["params"]): Violation | undefined {
    try {
      return this.#examiner.examine(statement, text, params);
    } catch (error) {
      this.#recorder.sinks.reportError(error);
      return unchecked("guards", statement.written[0]);
    }
  }

  #report({ rule, remedy }: Violation, message: string, original: Execution, flight: Flight): void {
    const execution = original.withoutValues(flight);
    execution.locate(flight);

    const { ambient } = flight;
    const scope = ambient.inCallback ? undefined : ambient.scope;
    // A scope hears of a finding through its ledger, and this may be its first statement.
    for (let open = scope?.nearestOpen(); open; open = open.parent?.nearestOpen()) open.ledgerOf(this.#recorder);
    const severity = this.#refuses ? "critical" : "warning";
    const fix = { summary: `${remedy} ${WAY_OUT}` };
    const sighting = new Sighting(
      SIGNAL,
      { severity, message, fix, execution, durationMs: 0, variant: rule },
      execution.context,
    );
    this.#recorder.detector.log.addDespiteIgnore(sighting, scope, ambient);
  }
}
