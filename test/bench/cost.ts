// What queryd adds to a statement at its default settings, beside the floor, the plain client and its peers.
import type { Comparison } from "./comparison.ts";
import type { Sample } from "./contenders/answer.ts";
import type { Entry } from "./contenders/workload.ts";
import { withBlog } from "./database.ts";
import { startWorker } from "./processes.ts";
import { added, type Measure, type Pace, times } from "./race.ts";
import { show, type Timing, toTiming } from "./rounds.ts";
import { run } from "./run.ts";
import { isChosen, judge, judgeTarget, node, type Target } from "./settings.ts";

interface Workload {
  part: string;
  entry: Omit<Entry, "hook" | "url">;
  isOnPostgres: boolean;
  pace: Pace;
  /** What a hook's added time is divided by: the plain client's time, or another contender's added time. */
  beside: "plain" | "floor" | "peer";
  /** queryd's hooks. One with no target is only shown. */
  targets: Record<string, Target | undefined>;
  others: string[];
}

const PRISMA_TARGET: Target = { mustReach: 0.6, aimFor: 0.25 };

const WORKLOADS: Workload[] = [
  {
    part: "core",
    entry: { client: "core", scopesPerRound: 2000 },
    isOnPostgres: false,
    pace: { warmUpRounds: 10, seconds: 5 },
    beside: "floor",
    targets: { wrapQueryFn: { mustReach: 3.5, aimFor: 2 } },
    others: ["plain", "floor", "off"],
  },
  {
    part: "kysely",
    entry: { client: "kysely", scopesPerRound: 100 },
    isOnPostgres: false,
    pace: { warmUpRounds: 20, seconds: 7 },
    beside: "plain",
    targets: { dialect: { mustReach: 0.3, aimFor: 0.1 }, plugin: { mustReach: 0.65, aimFor: 0.5 } },
    others: ["plain", "off"],
  },
  {
    part: "prisma",
    entry: { client: "prisma", scopesPerRound: 15 },
    isOnPostgres: true,
    pace: { warmUpRounds: 20, seconds: 20 },
    beside: "peer",
    targets: { extension: PRISMA_TARGET },
    others: ["plain", "peer", "off"],
  },
  {
    // A contender waits while the others take their turns, so whatever it rations by the clock has time to refill.
    // Here it spends that on a lead-in, and is then timed as a server that is never idle.
    part: "sustained",
    entry: { client: "prisma", concurrentScopes: 10, leadInScopes: 50, scopesPerRound: 50 },
    isOnPostgres: true,
    pace: { warmUpRounds: 5, seconds: 20 },
    beside: "peer",
    targets: { extension: PRISMA_TARGET, always: undefined },
    others: ["plain", "peer"],
  },
  {
    part: "pg",
    entry: { client: "pg", scopesPerRound: 25 },
    isOnPostgres: true,
    pace: { warmUpRounds: 20, seconds: 10 },
    beside: "peer",
    targets: { instrumentPg: { mustReach: 0.5 } },
    others: ["plain", "peer", "off"],
  },
];

const LABELS: Record<string, string> = {
  sustained: "prisma, sustained",
  off: "enabled: false",
  always: 'callsites: "always"',
};

function report({ part, beside, targets, others }: Workload, samples: Record<string, Sample[]>): void {
  const plain = samples.plain as Sample[];
  const plainTime = (measure: Measure): Timing => toTiming(times(plain, measure));
  const addedBy = (hook: string, measure: Measure): Timing => added(samples[hook] as Sample[], plain, measure);
  const ratio = (hook: string, measure: Measure): number => {
    const { medianUs } = beside === "plain" ? plainTime(measure) : addedBy(beside, measure);
    // If noise hides what the yardstick adds, no target is shown to be met.
    return medianUs > 0 ? addedBy(hook, measure).medianUs / medianUs : Number.NaN;
  };
  const print = (label: string, cell: (measure: Measure) => string, remark: string): void =>
    console.log(`${label.padEnd(22)}clock ${cell("clock").padEnd(29)}CPU ${cell("cpu").padEnd(29)}${remark}`.trimEnd());

  function remarkOn(hook: string): string {
    const target = targets[hook];
    if (target) return `CPU beside ${beside} ${judgeTarget(ratio(hook, "cpu"), target)}`;
    const { medianUs, spreadUs } = addedBy(hook, "cpu");
    return hook === "off" ? `CPU within noise: ${judge(medianUs <= spreadUs)}` : "";
  }

  print(LABELS[part] ?? part, (measure) => show(plainTime(measure)), `${plain.length} rounds`);
  for (const hook of [...Object.keys(targets), ...others.filter((other) => other !== "plain")]) {
    const cell = (measure: Measure): string => {
      const timing = addedBy(hook, measure);
      const share = hook in targets ? ` (${ratio(hook, measure).toFixed(2)})` : "";
      return `${timing.medianUs < 0 ? "" : "+"}${show(timing)}${share}`;
    };
    print(`  ${LABELS[hook] ?? hook}`, cell, remarkOn(hook));
  }
}

function toComparison(workload: Workload, url: string | undefined): Comparison {
  const { part, entry, isOnPostgres, pace, targets, others } = workload;
  return {
    part,
    hooks: Object.keys(targets),
    others,
    pace,
    start: (hook, build) => startWorker({ ...entry, hook, ...(isOnPostgres && { url }) }, build, node),
    report: (samples) => report(workload, samples),
  };
}

const runAll = (url?: string): Promise<void> => run(WORKLOADS.map((workload) => toComparison(workload, url)));
await (WORKLOADS.some(({ part, isOnPostgres }) => isOnPostgres && isChosen(part)) ? withBlog(runAll) : runAll());
