import type { Execution, Flight } from "../../capture/execution.ts";
import type { Adapter } from "../../capture/probe.ts";
import type { Dialect } from "../../records/dialect.ts";
import { openAllowance } from "../../scope/allow-unsafe.ts";
import type { Statement } from "../../statement/statement.ts";
import { duration } from "../../text/figures.ts";
import { TIMEOUT_CODE } from "./timeout-error.ts";
import type { TimeoutLimits } from "./timeout-options.ts";

const NONE = Number.POSITIVE_INFINITY;

const SERVER_SETTINGS: Record<Dialect, string> = {
  postgres: "Set `statement_timeout` on the server instead.",
  mysql: "Set `max_execution_time` (MySQL) or `max_statement_time` (MariaDB) on the server instead.",
  sqlite: "SQLite has no limit for a running statement; `PRAGMA busy_timeout` limits the wait for a lock.",
};

/** An instance's `guards.timeoutMs`. There is none while the option is off. */
export class Timeouts {
  readonly cancels: boolean;
  readonly #overall: number;
  readonly #kinds: Partial<Record<Statement["kind"], number | undefined>>;
  readonly #tables = new Map<string, number>();

  constructor(option: number | TimeoutLimits, mode: "throw" | "report" | undefined) {
    const { overall = NONE, kinds, tables }: TimeoutLimits = typeof option === "number" ? { overall: option } : option;
    this.cancels = mode !== "report";
    this.#overall = overall;
    this.#kinds = { ...kinds };
    for (const [table, limitMs] of Object.entries(tables ?? {})) {
      if (limitMs !== undefined) this.#tables.set(table.toLowerCase(), limitMs);
    }
  }

  /** `Infinity` for a statement that may take as long as it needs. */
  limitOf({ statement }: Execution, flight: Flight | undefined): number {
    // A cancelled COMMIT or ROLLBACK would leave its outcome in doubt.
    if (statement.kind === "transaction") return NONE;
    if (flight && openAllowance(flight.ambient)) return NONE;
    return this.#tableLimit(statement.tables) ?? this.#kinds[statement.kind] ?? this.#overall;
  }

  /** Makes a finding of a settled run that was cancelled, or that outlasted its limit. */
  review(execution: Execution, flight: Flight): void {
    const limitMs = this.limitOf(execution, flight);
    if (execution.durationMs <= limitMs && execution.error?.code !== TIMEOUT_CODE) return;
    if (limitMs === NONE) return;
    const wasCancelled = execution.error?.code === TIMEOUT_CODE;
    const limit = `its limit of ${duration(limitMs)}`;
    const message = wasCancelled
      ? `Timeout: the statement was cancelled at ${limit}`
      : `Timeout: the statement took ${duration(execution.durationMs)}, over ${limit}, and was not stopped`;
    const summary =
      "Look at its plan and at the locks that it waited for. If it needs the time, raise its limit in `guards.timeoutMs`.";
    const severity = wasCancelled ? "critical" : "warning";
    const observation = { severity, message, fix: { summary }, variant: severity } as const;
    execution.probe.recorder.detector.report("timeout", observation, execution, flight);
  }

  #tableLimit(tables: readonly string[]): number | undefined {
    if (this.#tables.size === 0) return undefined;
    let longest: number | undefined;
    for (const table of tables) {
      const name = table.toLowerCase();
      const limitMs = this.#tables.get(name) ?? this.#tables.get(name.slice(name.lastIndexOf(".") + 1));
      if (limitMs !== undefined) longest = Math.max(longest ?? 0, limitMs);
    }
    return longest;
  }
}

export function cannotCancel(what: string, dialect: Dialect): string {
  return `\`guards.timeoutMs\` cannot stop a statement through ${what}. ${SERVER_SETTINGS[dialect]}`;
}

/** A limit that is silently not kept is worse than none. */
export function requireCancelling({ uncancellable = "a wrapped function", dialect }: Adapter): void {
  if (uncancellable !== false) throw new TypeError(`queryd: ${cannotCancel(uncancellable, dialect)}`);
}
