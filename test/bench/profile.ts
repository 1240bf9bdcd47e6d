import { writeFileSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { basename, join } from "node:path";
import { CHECKOUT } from "./builds.ts";
import type { Comparison } from "./comparison.ts";
import { GENERATED } from "./processes.ts";
import { warmUp } from "./race.ts";

const SHOWN_FUNCTIONS = 30;

function printDearest({ nodes }: Profiler.Profile): void {
  const hits = new Map<string, number>();
  for (const { callFrame, hitCount = 0 } of nodes) {
    const { functionName, url, lineNumber } = callFrame;
    if (functionName === "(idle)") continue;
    const name = `${functionName || "(anonymous)"}${url && `  ${basename(url)}:${lineNumber + 1}`}`;
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
  }
  const total = [...hits.values()].reduce((sum, count) => sum + count, 0);
  for (const [name, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, SHOWN_FUNCTIONS)) {
    console.log(`${((count / total) * 100).toFixed(1).padStart(6)}%  ${name}`);
  }
}

/** Profiles one contender once it is warm. It runs dist/ itself, so that the profile's lines can be looked up. */
export async function profile({ part, hooks, others, pace, start }: Comparison, hook: string): Promise<void> {
  const known = [...hooks, ...others];
  if (!known.includes(hook)) {
    console.error(`"${part}" has no hook "${hook}". Choose from: ${known.join(", ")}.`);
    process.exitCode = 2;
    return;
  }
  const runner = await start(hook, CHECKOUT);
  if (!runner.ask) throw new Error(`"${part}" cannot be profiled.`);
  await warmUp(runner, pace);
  await runner.ask("startProfile");
  for (const endAt = performance.now() + pace.seconds * 500; performance.now() < endAt; ) await runner.round();
  const taken = await runner.ask<Profiler.Profile>("stopProfile");
  await runner.stop?.();
  const file = join(GENERATED, `${part}-${hook}.cpuprofile`);
  writeFileSync(file, JSON.stringify(taken));
  printDearest(taken);
  console.log(`Those are shares of self time. The whole profile is in ${file}`);
}
