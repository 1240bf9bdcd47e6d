import { compareBuilds } from "./against.ts";
import { buildOfRef, currentBuild } from "./builds.ts";
import type { Comparison } from "./comparison.ts";
import type { Sample } from "./contenders/answer.ts";
import { profile } from "./profile.ts";
import { type Pace, race } from "./race.ts";
import { isChosen, settings } from "./settings.ts";

/** The warm-up stays whole, or the JIT's own CPU time would be measured. */
function hurried({ warmUpRounds, seconds }: Pace): Pace {
  return { warmUpRounds, seconds: seconds / 4, minRounds: 5 };
}

/** Runs the chosen comparisons in the way that the command line asks. */
export async function run<Result extends Sample>(comparisons: Comparison<Result>[]): Promise<void> {
  const { againstRef, profiledHook, isQuick } = settings;
  const current = currentBuild();
  const other = againstRef === undefined ? undefined : buildOfRef(againstRef);
  for (const chosen of comparisons.filter(({ part }) => isChosen(part))) {
    const comparison = isQuick ? { ...chosen, pace: hurried(chosen.pace) } : chosen;
    if (profiledHook !== undefined) await profile(comparison, profiledHook);
    else if (other) await compareBuilds(comparison, current, other);
    else {
      const { hooks, others, start, pace, report } = comparison;
      const starters = [...hooks, ...others].map((hook) => [hook, () => start(hook, current)] as const);
      report(await race(Object.fromEntries(starters), pace));
    }
  }
}
