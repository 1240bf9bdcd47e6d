// The time to import each entry point in a new process, its peer having been loaded first.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { type Build, buildOfRef } from "./builds.ts";
import type { Comparison } from "./comparison.ts";
import type { Sample } from "./contenders/answer.ts";
import { type Measure, ratios, times } from "./race.ts";
import { run } from "./run.ts";
import { judgeTarget, node, type Target } from "./settings.ts";
import { median, quantile } from "./statistics.ts";

/** The target is a share of what this commit takes, measured in the same rounds. */
const YARDSTICK = "a6164a7";
const TARGET: Target = { mustReach: 0.5, aimFor: 0.25 };

const ENTRY_POINTS = { core: "queryd", prisma: "queryd/prisma", kysely: "queryd/kysely", pg: "queryd/pg" };
const PEERS: Record<string, string | undefined> = { "queryd/kysely": "kysely" };

async function timeImport(entry: string, build: Build): Promise<Sample> {
  const script = `
    await import("${PEERS[entry] ?? "node:path"}");
    const start = performance.now();
    const before = process.cpuUsage();
    await import("${entry}");
    const { user, system } = process.cpuUsage(before);
    const clock = (performance.now() - start) * 1000;
    console.log(JSON.stringify({ clock, cpu: user + system }));`;
  // Inside a package, its own name resolves to it.
  const { stdout } = await promisify(execFile)(node, ["--input-type=module", "-e", script], { cwd: build.folder });
  return JSON.parse(stdout);
}

function report(entry: string, current: Sample[], yardstick: Sample[]): void {
  const share = (measure: Measure): number => median(ratios(current, yardstick, measure));
  const ms = (samples: Sample[], measure: Measure): string => {
    const at = (share: number): number => quantile(times(samples, measure), share) / 1000;
    return `${at(0.5).toFixed(1)} ± ${((at(0.75) - at(0.25)) / 2).toFixed(1)} ms`;
  };
  const describe = (measure: Measure): string =>
    `${ms(current, measure)}, ${share(measure).toFixed(2)} of ${YARDSTICK}'s ${ms(yardstick, measure)}`;
  console.log(`${entry}\n  clock  ${describe("clock")}`);
  console.log(`  CPU    ${describe("cpu")}; ${judgeTarget(share("cpu"), TARGET)}`);
}

await run(
  Object.entries(ENTRY_POINTS).map(
    ([part, entry]): Comparison => ({
      part,
      hooks: ["import"],
      others: ["yardstick"],
      pace: { warmUpRounds: 1, seconds: 3 },
      async start(hook, build) {
        const imported = hook === "yardstick" ? buildOfRef(YARDSTICK) : build;
        return { round: () => timeImport(entry, imported) };
      },
      report: (samples) => report(entry, samples.import as Sample[], samples.yardstick as Sample[]),
    }),
  ),
);
