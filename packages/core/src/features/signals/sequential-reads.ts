import type { Observation } from "../../findings/observation.ts";
import { type Call, toCalls } from "../../loops/call.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import { findIndependentReads } from "../../loops/independent-reads.ts";
import { now } from "../../runtime/clock.ts";
import { count, duration } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { isRead } from "./evidence/tables.ts";
import type { Signal } from "./signal.ts";

/** More at once would take a usual pool from the other requests. */
const MAX_READS = 8;

/**
 * Independent reads, awaited one after another. Run together, they would save `threshold` ms or more, and `share` of the
 * scope's time.
 */
export const sequentialReads: Signal<{ threshold: number; share: number }> = {
  defaults: { threshold: 50, share: 0.25 },
  checks: { threshold: aNumber(1), share: aNumber(0, 1) },
  dependsOnSpeed: true,
  create({ threshold, share }, { profile }) {
    // A statement's fastest run, so that one cold or unlucky request proves nothing.
    const costOf = ({ runs }: Call): number =>
      runs.reduce((sum, { execution }) => sum + (profile.tallyOf(execution.statement)?.minMs ?? 0), 0);
    const savingOf = (reads: readonly Call[]): number => {
      const costs = reads.map(costOf);
      return costs.reduce((sum, cost) => sum + cost, 0) - Math.max(...costs);
    };
    return {
      scope({ history, record }): Observation[] | undefined {
        if (record === undefined || record.totalDurationMs < threshold || history.groupCount < 2) return undefined;
        // A test takes its steps in turn on purpose.
        if (record.scope.harness === "test") return undefined;
        // A transaction has one connection, which runs one statement at a time.
        if (history.runs.some(({ execution }) => execution.statement.kind === "transaction")) return undefined;
        const { startedAt, endedAt = now() } = record.scope;
        const leastMs = Math.max(threshold, (endedAt - startedAt) * share);
        if (record.totalDurationMs < leastMs) return undefined;
        return findIndependentReads(toCalls(history.ownRuns), history, canRunBeside)
          .map((reads) => reads.slice(0, MAX_READS))
          .filter((reads) => !mayBeGuarded(reads) && savingOf(reads) >= leastMs)
          .map((reads) => observe(reads, savingOf(reads), endedAt - startedAt));
      },
    };
  },
};

/** A statement that repeats is for the loop signals to judge. */
function canRunBeside({ runs }: Call): boolean {
  return runs.every(({ group, execution: { statement, error, client } }) => {
    const hasOneConnection = statement.dialect === "sqlite" || client.pool.capacity === 1;
    return isRead(statement) && !statement.locks && error === undefined && group.begunCount === 1 && !hasOneConnection;
  });
}

/** One row and then one more read is how a permission is checked. */
function mayBeGuarded([first, ...rest]: readonly Call[]): boolean {
  return rest.length === 1 && first?.lead.execution.rowCount === 1 && !first.outline?.aggregates;
}

function observe(reads: readonly Call[], savingMs: number, scopeMs: number): Observation {
  const executions = reads.map(({ lead }) => lead.execution);
  const subjects = [...new Set(executions.map(subjectOf))].join(", ");
  return {
    severity: "info",
    message: `Sequential reads: ${count(reads.length)} reads (${subjects}) each wait for the one before, and use no value from it. Together they could save ${duration(savingMs)} of ${duration(scopeMs)}`,
    fix: {
      summary:
        "Start them together on the pool, and await them with Promise.all. That helps while the database has cores to spare. Keep ahead any read that decides whether the others may run, such as a permission check.",
    },
    execution: executions[0],
    count: reads.reduce((sum, { runs }) => sum + runs.length, 0),
    durationMs: reads.reduce((sum, read) => sum + read.durationMs, 0),
    lostMs: savingMs,
    // The first read only marks the place: it is no more at fault than the others.
    variant: executions[0]?.statement.fingerprint,
    ofRoute: true,
  };
}
