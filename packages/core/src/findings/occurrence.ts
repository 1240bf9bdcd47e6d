import { printFinding } from "../print/print-finding.ts";
import type { Callsite } from "../records/callsite.ts";
import type { DbContext } from "../records/db-context.ts";
import type { Finding, Fix } from "../records/finding.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import { familyOf } from "../statement/family.ts";
import type { Statement } from "../statement/statement.ts";
import { clip } from "../text/clip.ts";
import { printsAs } from "../text/printable.ts";
import type { FixingAdapter, Observation } from "./observation.ts";
import { type ProblemKey, spellProblem } from "./problem-key.ts";
import type { Cost, RouteShares } from "./route-shares.ts";

export const MAX_TEXT_LENGTH = 4000;

let occurrenceCount = 0;
const families = new WeakMap<object, string | undefined>();

/** An observation, with the signal that made it and the place where it was made. */
export class Occurrence {
  readonly signal: string;
  readonly observation: Observation;
  readonly context: DbContext | undefined;
  readonly callsite: Callsite | undefined;
  readonly callers: readonly Callsite[] | undefined;
  /** The line is the one that ran the statement, not merely one that awaited it. */
  readonly isPlaced: boolean;
  readonly statement: Partial<Pick<Statement, "sql" | "fingerprint" | "tables">>;
  /** Later occurrences have higher ones. */
  readonly serial: number = ++occurrenceCount;
  readonly durationMs: number;
  readonly lostMs: number;
  /** That of the instance which logs it. */
  dbName: string | undefined;
  /** No `ignore` rule applies to it. */
  isExempt = false;

  constructor(
    signal: string,
    observation: Observation,
    context: DbContext | undefined,
    statement: Partial<Pick<Statement, "sql" | "fingerprint" | "tables">> = observation.execution?.statement ?? {},
  ) {
    const { execution, callsite, ofRoute } = observation;
    this.signal = signal;
    this.observation = observation;
    this.context = context;
    this.callsite = callsite ?? execution?.callsite;
    this.callers =
      observation.callers ?? (this.callsite === execution?.callsite ? execution?.mark?.callers : undefined);
    this.isPlaced =
      !ofRoute && this.callsite !== undefined && (callsite !== undefined || !execution?.callsiteIsAwaited);
    this.statement = statement;
    this.durationMs = observation.durationMs ?? execution?.durationMs ?? 0;
    this.lostMs = Math.max(0, observation.lostMs ?? this.durationMs);
  }

  /** It follows the route, for a problem that has no statement. */
  get key(): ProblemKey {
    const { ofRoute, variant, caller, knownAs: signal = this.signal } = this.observation;
    const fingerprint = ofRoute ? undefined : this.statement.fingerprint;
    return { signal, variant, fingerprint, route: fingerprint ? undefined : this.context?.route, caller };
  }

  /** The key's fingerprint, or what stands for it in every tenant's schema. */
  get family(): string | undefined {
    if (this.observation.ofRoute) return undefined;
    const { statement } = this;
    if (!statement.tables?.some((table) => table.includes("."))) return statement.fingerprint;
    const family = families.get(statement) ?? familyOf(statement);
    families.set(statement, family);
    return family;
  }

  /** The key as one string, with the family for its fingerprint. */
  get subject(): string {
    return spellProblem({ ...this.key, fingerprint: this.family }, ({ file, line }) => `${file}:${line}`);
  }

  /** Findings are worded only when someone reads them. Each reader gets its own. */
  toFinding(totals: Cost & { readonly shares: RouteShares }): Finding {
    const { severity, message, count = 1, execution, caveat } = this.observation;
    const fix = this.#fix();
    const callers = this.#callersOn(totals.shares);
    const finding = withoutUndefined({
      signal: this.signal,
      severity,
      message: clip(message, MAX_TEXT_LENGTH),
      fix: toShortFix(caveat ? { ...fix, summary: `${fix.summary} ${caveat}` } : fix),
      count,
      durationMs: this.durationMs,
      occurrences: totals.occurrences,
      lostMs: totals.lostMs,
      sql: this.statement.sql,
      fingerprint: this.statement.fingerprint,
      dbName: this.dbName,
      callsite: this.callsite,
      callers: callers?.length ? [...callers] : undefined,
      ...(totals.shares.describe() ?? { requestId: this.context?.requestId }),
      step: execution?.step,
    });
    return printsAs(finding, printFinding);
  }

  /** A finding names its costliest route, and a shared function has other callers on each route. */
  #callersOn({ costliest }: RouteShares): readonly Callsite[] | undefined {
    const isElsewhere = this.isPlaced && costliest !== undefined && costliest.route !== this.context?.route;
    return isElsewhere ? costliest.callers : this.callers;
  }

  #fix(): Fix {
    const { execution, lateFix } = this.observation;
    const fix = lateFix?.() ?? this.observation.fix;
    if (execution === undefined) return fix;
    const adapter: FixingAdapter = execution.client.adapter;
    try {
      return adapter.wordFix?.({ ...this.observation, signal: this.signal, execution, fix }) ?? fix;
    } catch (error) {
      execution.client.recorder.reportError(error);
      return fix;
    }
  }
}

/** Code that was cut would not run, so code that is too long is left out. */
export function toShortFix({ summary, code, sql }: Fix): Fix {
  const ifShort = (text: string | undefined): string | undefined =>
    typeof text === "string" && text.length <= MAX_TEXT_LENGTH ? clip(text, MAX_TEXT_LENGTH) : undefined;
  return withoutUndefined({ summary: clip(summary, MAX_TEXT_LENGTH), code: ifShort(code), sql: ifShort(sql) });
}
