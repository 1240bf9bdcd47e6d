// Requests a second and p99 of an Express application on local PostgreSQL, with and without queryd.
import autocannon from "autocannon";
import type { Comparison } from "./comparison.ts";
import type { Sample } from "./contenders/answer.ts";
import { withBlog } from "./database.ts";
import { type Process, start } from "./processes.ts";
import { type Measure, ratios, times } from "./race.ts";
import { run } from "./run.ts";
import { judgeTarget, node, type Target } from "./settings.ts";
import { median, quantile } from "./statistics.ts";

const REQUESTS_PER_ROUND = 300;
const CONNECTIONS = 10;

const APPLICATIONS = [
  { client: "prisma", hook: "extension", target: { mustReach: 12, aimFor: 3 } },
  { client: "kysely", hook: "dialect", target: { mustReach: 5, aimFor: 2 } },
] as const;

interface Load extends Sample {
  latenciesMs: number[];
}

async function load(server: Process): Promise<Load> {
  const url = `http://127.0.0.1:${await server.ask("port")}/posts`;
  const requests = autocannon({ url, connections: CONNECTIONS, amount: REQUESTS_PER_ROUND, sampleInt: 20 });
  const latenciesMs: number[] = [];
  let [firstAt, lastAt] = [Number.POSITIVE_INFINITY, 0];
  requests.on("response", (_client: unknown, _status: number, _bytes: number, latencyMs: number) => {
    lastAt = performance.now();
    firstAt = Math.min(firstAt, lastAt - latencyMs);
    latenciesMs.push(latencyMs);
  });
  const { errors, non2xx } = await requests;
  if (errors + non2xx > 0) throw new Error(`${errors + non2xx} requests failed`);
  return {
    clock: ((lastAt - firstAt) * 1000) / REQUESTS_PER_ROUND,
    cpu: (await server.ask<number>("cpuLapUs")) / REQUESTS_PER_ROUND,
    latenciesMs,
  };
}

function report(client: string, target: Target, plain: Load[], queryd: Load[]): void {
  for (const [side, loads] of Object.entries({ plain, queryd })) {
    const perSecond = (1e6 / median(times(loads, "clock"))).toFixed(0);
    const latenciesMs = loads.flatMap((round) => round.latenciesMs);
    const p99 = quantile(latenciesMs, 0.99).toFixed(1);
    const cpu = median(times(loads, "cpu")).toFixed(0);
    console.log(
      `${`${client}, ${side}`.padEnd(16)}${perSecond} requests a second, p99 ${p99} ms, ${cpu} µs of CPU each`,
    );
  }
  const lost = (measure: Measure, share: number): number => (1 - quantile(ratios(plain, queryd, measure), share)) * 100;
  const describe = (measure: Measure): string =>
    `${lost(measure, 0.5).toFixed(1)}% lost (quartiles ${lost(measure, 0.75).toFixed(1)} and ${lost(measure, 0.25).toFixed(1)})`;
  // The target is in requests a second, which only the clock gives. By CPU, it is the requests that a core could serve.
  console.log(`  clock  ${describe("clock")}; ${judgeTarget(lost("clock", 0.5), target, (percent) => `${percent}%`)}`);
  console.log(`  CPU    ${describe("cpu")}; ${plain.length} rounds`);
}

await withBlog((url) =>
  run(
    APPLICATIONS.map(
      ({ client, hook, target }): Comparison<Load> => ({
        part: client,
        hooks: [hook],
        others: ["plain"],
        pace: { warmUpRounds: 15, seconds: 20 },
        async start(hook, build) {
          const server = await start("server", { client, hook, url, scopesPerRound: 0 }, build, node);
          return { ...server, round: () => load(server) };
        },
        report: (samples) => report(client, target, samples.plain as Load[], samples[hook] as Load[]),
      }),
    ),
  ),
);
