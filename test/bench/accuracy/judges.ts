import type { Run } from "./runner.ts";

export const LOOP_SIGNALS = new Set(["n_plus_one", "write_loop", "duplicate_query"]);

/** A busy machine raises these on any code, so they are printed but not scored. */
export const CLOCK_SIGNALS = new Set(["slow_query", "high_variance", "event_loop_blocked", "sequential_reads"]);

const SCENARIO_FILE = /scenarios[\\/][\w-]+\.ts$/;

export interface Verdict {
  /** Planted faults that went unreported. */
  missed: string[];
  /** Warnings that answer to no planted fault. */
  unplanted: string[];
}

/** Each fault needs a finding of its own with the right signal, and a loop's must point into a scenario file. */
export function judgeQueryd({ scenario, findings }: Run): Verdict {
  const missed = [...scenario.faults];
  const unplanted: string[] = [];
  for (const { signal, callsite } of findings) {
    if (CLOCK_SIGNALS.has(signal)) continue;
    const located = !LOOP_SIGNALS.has(signal) || SCENARIO_FILE.test(callsite?.file ?? "");
    if (located && missed.includes(signal)) missed.splice(missed.indexOf(signal), 1);
    else unplanted.push(signal);
  }
  return { missed, unplanted };
}

/** The usual rule at its best: it skips transaction control, and any warning counts as finding every fault. */
export function judgeFiveTimes({ scenario, queries }: Run): Verdict {
  const statements = queries.filter(({ kind }) => kind !== "transaction");
  const groups = Map.groupBy(statements, ({ requestId, fingerprint }) => `${requestId} ${fingerprint}`);
  const warns = [...groups.values()].some((group) => group.length >= 5);
  return {
    missed: warns ? [] : [...scenario.faults],
    unplanted: warns && scenario.faults.length === 0 ? ["repeated SQL"] : [],
  };
}
