import type { BaseAdapter } from "../../capture/adapter.ts";
import type { Client } from "../../capture/client.ts";
import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import type { Observer } from "../../capture/observer.ts";
import { clientsOf } from "../../clients/client-set.ts";
import type { ObservedClient } from "../../clients/observed-client.ts";
import type { FindingLog } from "../../findings/finding-log.ts";
import type { Dialect } from "../../records/dialect.ts";
import { TIMEOUT_CODE } from "../../records/query-error.ts";
import { openAllowance } from "../../scope/allow-unsafe.ts";
import type { Statement } from "../../statement/statement.ts";
import { duration } from "../../text/figures.ts";
import type { Feature } from "../feature.ts";
import { aTimeout, type TimeoutLimits } from "./timeout-options.ts";

const NONE = Number.POSITIVE_INFINITY;

const SERVER_SETTINGS: Record<Dialect, string> = {
  postgres: "Set `statement_timeout` on the server instead.",
  mysql: "Set `max_execution_time` (MySQL) or `max_statement_time` (MariaDB) on the server instead.",
  sqlite: "SQLite has no limit for a running statement; `PRAGMA busy_timeout` limits the wait for a lock.",
};

export interface TimeoutOptions {
  guards?:
    | {
        /** Cancels a statement that runs this long, on the server. A number, or `{ overall, kinds, tables }`. */
        timeoutMs?: number | TimeoutLimits | undefined;
        mode?: "throw" | "report" | undefined;
      }
    | undefined;
}

export interface CancellingAdapter extends BaseAdapter {
  /** What keeps it from cancelling a statement, such as "pg-native"; `false` if it keeps each `Deadline`. */
  readonly uncancellable?: string | false;
}

const SIGNAL = "timeout";

export const timeouts: Feature<TimeoutOptions> = {
  checks: { guards: { timeoutMs: aTimeout } },
  create: ({ guards }, { findings }) =>
    guards?.timeoutMs ? new Timeouts(guards.timeoutMs, guards.mode !== "report", findings) : undefined,
  dependsOnSpeed: ({ signal }) => signal === SIGNAL,
};

class Timeouts implements Observer {
  readonly needs: { readonly cancels: boolean };
  readonly #findings: FindingLog;
  readonly #overall: number;
  readonly #kinds: Partial<Record<Statement["kind"], number | undefined>>;
  readonly #tables = new Map<string, number>();

  constructor(option: number | TimeoutLimits, cancels: boolean, findings: FindingLog) {
    const { overall = NONE, kinds, tables }: TimeoutLimits = typeof option === "number" ? { overall: option } : option;
    this.needs = { cancels };
    this.#findings = findings;
    this.#overall = overall;
    this.#kinds = { ...kinds };
    for (const [table, limitMs] of Object.entries(tables ?? {})) {
      if (limitMs !== undefined) this.#tables.set(table.toLowerCase(), limitMs);
    }
  }

  /** A limit that is silently not kept is worse than none. */
  onClient({ adapter }: Client): void {
    const { uncancellable = "a wrapped function", language }: CancellingAdapter = adapter;
    if (uncancellable !== false) throw new TypeError(`queryd: ${cannotCancel(uncancellable, language.dialect)}`);
  }

  timeLimitOf(execution: Execution, live: LiveData): number {
    return this.needs.cancels ? this.#limitOf(execution, live) : NONE;
  }

  #limitOf({ statement }: Execution, live: LiveData): number {
    // A cancelled COMMIT or ROLLBACK would leave its outcome in doubt.
    if (statement.kind === "transaction") return NONE;
    if (openAllowance(live.asyncContext)) return NONE;
    return this.#tableLimit(statement.tables) ?? this.#kinds[statement.kind] ?? this.#overall;
  }

  /** Makes a finding of a settled run that was cancelled, or that outlasted its limit. */
  onSettle(execution: Execution, live: LiveData): void {
    if (live.asyncContext.inCallback) return;
    const limitMs = this.#limitOf(execution, live);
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
    this.#findings.report(SIGNAL, observation, execution, live);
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

function cannotCancel(what: string, dialect: Dialect): string {
  return `\`guards.timeoutMs\` cannot stop a statement through ${what}. ${SERVER_SETTINGS[dialect]}`;
}

/** For an obstacle to cancelling that did not show at set-up. Each instance with a limit says so once. */
export function noteNoTimeouts(observed: ObservedClient, obstacle: string): void {
  for (const { recorder, adapter } of clientsOf(observed)) {
    if (recorder.observers.needs.cancels) recorder.coverage.warnOnce(cannotCancel(obstacle, adapter.language.dialect));
  }
}
