// How the core's added cost for one statement rises when one dimension of the load grows tenfold.
import { CHECKOUT } from "./builds.ts";
import type { Entry } from "./contenders/workload.ts";
import { startWorker } from "./processes.ts";
import { added, type Measure, race } from "./race.ts";
import { show, verdict } from "./rounds.ts";

const LIMIT = 1.5;
const STATEMENTS_PER_ROUND = 20_000;

type Dimension = "statementsPerScope" | "distinctStatements" | "concurrentScopes" | "maxMetrics";

const STEPS: [Dimension, number, Partial<Entry>?][] = [
  ["statementsPerScope", 20, { distinctStatements: 200 }],
  ["distinctStatements", 20],
  ["distinctStatements", 200],
  ["concurrentScopes", 1],
  ["concurrentScopes", 10],
  ["maxMetrics", 1000],
];

for (const [dimension, size, others] of STEPS) {
  const entryOf = (hook: string, value: number): Entry => ({
    client: "core",
    hook,
    scopesPerRound: STATEMENTS_PER_ROUND / (dimension === "statementsPerScope" ? value : 20),
    ...others,
    [dimension]: value,
  });
  const start = (hook: string, value: number) => () => startWorker(entryOf(hook, value), CHECKOUT);
  const starters = {
    plain: start("plain", size),
    queryd: start("wrapQueryFn", size),
    plainTenfold: start("plain", size * 10),
    querydTenfold: start("wrapQueryFn", size * 10),
  };
  const { plain, queryd, plainTenfold, querydTenfold } = await race(starters, { warmUpRounds: 20, seconds: 20 });
  const rise = (measure: Measure): { growth: number; text: string } => {
    const [before, after] = [added(queryd, plain, measure), added(querydTenfold, plainTenfold, measure)];
    const growth = after.medianUs / before.medianUs;
    return { growth, text: `${show(before)} to ${show(after)}  ${growth.toFixed(2)} times` };
  };
  const [cpu, clock] = [rise("cpu"), rise("clock")];
  console.log(`${dimension} ${size} to ${size * 10}`);
  console.log(`  clock  ${clock.text}\n  CPU    ${cpu.text}: ${verdict(cpu.growth < LIMIT)}`);
}
