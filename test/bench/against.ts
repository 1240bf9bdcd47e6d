// Whether this build is dearer than another. `compareLaunches` explains the test.
import type { Build } from "./builds.ts";
import type { Comparison } from "./comparison.ts";
import type { Sample } from "./contenders/answer.ts";
import { added, type Measure, race, ratios, times } from "./race.ts";
import { judge, settings } from "./settings.ts";
import { compareLaunches, type Difference, median } from "./statistics.ts";

/** After how many launches the test is made. Only a row that is still unclear goes on to the next. */
const LOOKS = settings.isQuick ? [6, 12] : [6, 12, 24];
/** As a share of what queryd adds. */
const WORTH_FINDING = 0.1;
/** The plain client only gives the scale of a difference, so later launches save its time. */
const PLAIN_LAUNCHES = 3;

/** The rounds of one set of processes. */
interface Launch {
  current: Sample[];
  other: Sample[];
  plain: Sample[] | undefined;
}

/** In microseconds. Launches are compared by ratio, since the machine's speed drifts from one to the next. */
function difference(launches: Launch[], measure: Measure): Difference & { addedUs: number } {
  const totalUs = median(launches.map(({ other }) => median(times(other, measure))));
  const addedTimesUs = launches.flatMap(({ other, plain }) => (plain ? [added(other, plain, measure).medianUs] : []));
  // An import has no plain client: all of its time is queryd's.
  const addedUs = addedTimesUs.length > 0 ? median(addedTimesUs) : totalUs;
  const differencesUs = launches.map(
    ({ current, other }) => Math.log(median(ratios(current, other, measure))) * totalUs,
  );
  return { addedUs, ...compareLaunches(differencesUs, addedUs * WORTH_FINDING) };
}

function describe(launches: Launch[], measure: Measure, otherName: string): string {
  const { addedUs, mean, noise } = difference(launches, measure);
  const amount = (us: number): string => {
    const share = addedUs > 0 ? ` (${((us / addedUs) * 100).toFixed(0)}%)` : "";
    return `${us.toFixed(2)} µs${share}`;
  };
  return `${otherName} adds ${addedUs.toFixed(2)} µs; this build ${mean < 0 ? "" : "+"}${amount(mean)}, noise ${amount(noise)}`;
}

export async function compareBuilds(comparison: Comparison<Sample>, current: Build, other: Build): Promise<void> {
  const { part, hooks, others, start } = comparison;
  // More launches tell more than longer ones.
  const pace = { ...comparison.pace, seconds: comparison.pace.seconds / 4, minRounds: 3 };
  const unclear = new Map(hooks.map((hook): [string, Launch[]] => [hook, []]));
  for (let count = 1; unclear.size > 0; count++) {
    const starters: Record<string, () => ReturnType<typeof start>> = {};
    if (others.includes("plain") && count <= PLAIN_LAUNCHES) starters.plain = () => start("plain", other);
    for (const hook of unclear.keys()) {
      starters[`current ${hook}`] = () => start(hook, current);
      starters[`other ${hook}`] = () => start(hook, other);
    }
    process.stderr.write(".");
    const samples = await race(starters, pace);
    for (const [hook, launches] of unclear) {
      const of = (side: string): Sample[] => samples[`${side} ${hook}`] as Sample[];
      launches.push({ current: of("current"), other: of("other"), plain: samples.plain });
      if (!LOOKS.includes(count)) continue;
      const { outcome } = difference(launches, "cpu");
      if (outcome === "unclear" && count !== LOOKS.at(-1)) continue;
      unclear.delete(hook);
      console.log(`\n${part}, ${hook}: ${count} launches`);
      console.log(`  clock  ${describe(launches, "clock", other.name)}`);
      console.log(`  CPU    ${describe(launches, "cpu", other.name)}; ${outcome}: ${judge(outcome !== "dearer")}`);
    }
  }
}
