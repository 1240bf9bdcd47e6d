import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import type { Observation } from "../../findings/observation.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import type { Profile } from "../../profile/profile.ts";
import { count } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { digestOf } from "./evidence/digest.ts";
import { isRead, usesTable } from "./evidence/tables.ts";
import type { Inspector, Signal } from "./signal.ts";

/** A read that is rarer than `threshold` in this time is not worth a cache. */
const WINDOW_MS = 60_000;
const MAX_ROWS = 500;
const MAX_RUNS_SKIPPED = 4096;

/** Runs in a row with the same values and the same result. */
interface Streak {
  readonly digest: number;
  readonly startedAt: number;
  scopeCount: number;
  durationMs: number;
}

/** A read with the same values and result in `threshold` scopes within a minute, with no write to its tables. */
export const cacheCandidate: Signal = {
  defaults: { threshold: 100 },
  checks: { threshold: aNumber(2) },
  dependsOnSpeed: true,
  create: ({ threshold }, { profile }) => ({
    watch: (statement, outline) =>
      isRead(statement) && !statement.locks && outline?.volatile === false ? inspector(threshold, profile) : undefined,
  }),
};

function inspector(threshold: number, profile: Profile): Inspector {
  let streak: Streak | undefined;
  let newestScopeAt = 0;
  let toSkip = 0;
  let pause = 1;

  // Each streak that ends quadruples the pause, so an ordinary statement is soon left almost alone.
  function rest(): undefined {
    streak = undefined;
    pause = Math.min(pause * 4, MAX_RUNS_SKIPPED);
    toSkip = pause;
  }

  const inspect: Inspector = (execution, live) => {
    if (toSkip > 0) {
      toSkip -= 1 + (inspect.restRuns ?? 0);
      inspect.restRuns = Math.max(0, toSkip >> 2);
      return undefined;
    }
    const { scope } = live.asyncContext;
    // Only a scope newer than the last one counts, so none counts twice and none need be kept.
    if (scope === undefined || scope.harness !== undefined || scope.startedAt <= newestScopeAt) return undefined;
    newestScopeAt = scope.startedAt;
    const digest = digestOfRun(live);
    if (digest === undefined) return rest();
    streak ??= { digest, startedAt: execution.startedAt, scopeCount: 0, durationMs: 0 };
    if (digest !== streak.digest || execution.startedAt - streak.startedAt > WINDOW_MS) return rest();
    streak.durationMs += execution.durationMs;
    if (++streak.scopeCount < threshold) return undefined;
    const observation = wasWrittenSince(streak.startedAt, execution, profile) ? undefined : observe(streak, execution);
    rest();
    return observation;
  };
  inspect.restRuns = 0;
  return inspect;
}

// A read that keeps finding nothing is polling for work.
function digestOfRun({ params, rows, text }: LiveData): number | undefined {
  if (params === undefined || rows === undefined || rows.length === 0 || rows.length > MAX_ROWS) return undefined;
  return digestOf([text, params, rows]);
}

function wasWrittenSince(time: number, { statement: read }: Execution, profile: Profile): boolean {
  return profile.statements
    .rows()
    .some(
      ({ statement, lastAt }) =>
        statement.writes && lastAt >= time && read.tables.some((table) => usesTable(statement, table)),
    );
}

function observe({ scopeCount, durationMs }: Streak, execution: Execution): Observation {
  return {
    severity: "info",
    message: `Cache candidate: ${count(scopeCount)} requests within a minute read ${subjectOf(execution)} with the same values, and got the same result`,
    fix: { summary: "Keep the result in memory for a few seconds, and drop it when its tables are written." },
    count: scopeCount,
    durationMs,
  };
}
