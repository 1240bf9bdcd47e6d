import type { DbContext } from "../records/db-context.ts";
import type { Finding } from "../records/finding.ts";
import { RateLimiter } from "../runtime/rate-limiter.ts";
import { type AsyncContext, currentAsyncContext } from "../scope/async-context.ts";
import { deciderOf, type RouteWaiter, type ScopeContext } from "../scope/context.ts";
import type { Dispatcher } from "../sinks/dispatcher.ts";
import type { FindingLedger } from "./finding-ledger.ts";
import { type FindingRow, FindingTable } from "./finding-table.ts";
import type { IgnoreRules } from "./ignore.ts";
import type { Occurrence } from "./occurrence.ts";

const SINK_RATES = { perKey: 1, overall: 300 };
const MAX_HELD = 100;
const SEEN_IN = Symbol.for("queryd.finding.seenIn");

/** For a finding that a sink is given: the request and route of the occurrence that it is told of. */
export function seenIn(finding: Finding): DbContext {
  return Reflect.get(finding, SEEN_IN) ?? finding;
}

interface Held extends RouteWaiter {
  /** By problem and line. */
  readonly calls: Map<string, () => void>;
}

/** Tells the sinks of each problem, now and then. */
export class Announcer {
  readonly #sinks: Dispatcher;
  readonly #ledger: FindingLedger;
  readonly #rules: IgnoreRules;
  readonly #reportError: (error: unknown) => void;
  readonly #limiter = new RateLimiter(SINK_RATES);

  constructor(sinks: Dispatcher, ledger: FindingLedger, rules: IgnoreRules, reportError: (error: unknown) => void) {
    this.#sinks = sinks;
    this.#ledger = ledger;
    this.#rules = rules;
    this.#reportError = reportError;
  }

  announce(occurrence: Occurrence, asyncContext: AsyncContext = currentAsyncContext()): void {
    if (!this.#sinks.wants.onFinding) return;
    const decider = deciderOf(occurrence.context);
    const isIgnored = this.#rules.ignoreOnRoute(occurrence);
    const isUnrouted = decider?.request !== undefined && decider.route === undefined;
    if (decider !== undefined && (isIgnored || (isUnrouted && this.#rules.ignoreOnSomeRoute(occurrence)))) {
      this.#hold(decider, occurrence, asyncContext);
    } else if (!isIgnored && this.#limiter.admit(this.#keyOf(occurrence))) {
      this.#emit(occurrence, asyncContext);
    }
  }

  #emit(occurrence: Occurrence, asyncContext: AsyncContext): void {
    const { subject, context } = occurrence;
    const row = this.#ledger.current(subject).rowOf(occurrence, subject);
    // A full table may have had no room for it.
    const finding = occurrence.toFinding(row ?? rowOfOne(occurrence));
    Object.defineProperty(finding, SEEN_IN, { value: { requestId: context?.requestId, route: context?.route } });
    this.#sinks.emit("onFinding", finding, asyncContext);
  }

  #keyOf(occurrence: Occurrence): string {
    const { subject, isPlaced, observation } = occurrence;
    if (observation.ofRoute) return subject;
    const { callsite } = (!isPlaced && this.#ledger.partialRowOf(occurrence, subject)?.latest) || occurrence;
    return `${subject} ${callsite?.line} ${callsite?.file}`;
  }

  /** Whether it is ignored depends on the route with which its scope ends. */
  #hold(context: ScopeContext, occurrence: Occurrence, asyncContext: AsyncContext): void {
    const { calls } = (context.waiterOf(this) as Held | undefined) ?? context.addWaiter(this.#newHeld());
    if (calls.size < MAX_HELD) calls.set(this.#keyOf(occurrence), () => this.announce(occurrence, asyncContext));
    else this.#sinks.droppedCount++;
  }

  #newHeld(): Held {
    const calls: Held["calls"] = new Map();
    const release = (): void => {
      try {
        for (const call of calls.values()) call();
      } catch (error) {
        this.#reportError(error);
      }
    };
    return { owner: this, calls, release };
  }
}

function rowOfOne(latest: Occurrence): FindingRow {
  const table = new FindingTable(1);
  table.add({ latest, occurrences: 1, lostMs: latest.lostMs });
  return table.rows()[0] as FindingRow;
}
