import type { Sample } from "./contenders/answer.ts";
import { shuffled, type Timing, toTiming } from "./rounds.ts";
import { paired } from "./statistics.ts";

export type Measure = keyof Sample;

export interface Runner<Result extends Sample = Sample> {
  round(): Promise<Result>;
  /** Absent if no process outlives a round. */
  ask?<Answer>(request: string): Promise<Answer>;
  stop?(): Promise<void>;
}

export interface Pace {
  warmUpRounds: number;
  /** Rounds go on for this long, within `minRounds` and 61, so that a slow machine does not make a long run. */
  seconds: number;
  minRounds?: number;
}

const MAX_ROUNDS = 61;

export async function warmUp(runner: Runner, { warmUpRounds }: Pace): Promise<void> {
  for (let round = 0; round < warmUpRounds; round++) await runner.round();
}

/** Starts the contenders and warms them up together, then times them in turn, in a new order each round. */
export async function race<Name extends string, Result extends Sample>(
  starters: Record<Name, () => Promise<Runner<Result>>>,
  pace: Pace,
): Promise<Record<Name, Result[]>> {
  const lanes = await Promise.all(
    shuffled(Object.keys(starters) as Name[]).map(async (name) => {
      const runner = await starters[name]();
      await warmUp(runner, pace);
      return { name, runner, samples: [] as Result[] };
    }),
  );
  const { seconds, minRounds = 7 } = pace;
  const endAt = performance.now() + seconds * 1000;
  for (let round = 0; round < minRounds || (round < MAX_ROUNDS && performance.now() < endAt); round++) {
    for (const { runner, samples } of shuffled(lanes)) samples.push(await runner.round());
  }
  await Promise.all(lanes.map(({ runner }) => runner.stop?.()));
  return Object.fromEntries(lanes.map(({ name, samples }) => [name, samples])) as Record<Name, Result[]>;
}

export function times(samples: readonly Sample[], measure: Measure): number[] {
  return samples.map((sample) => sample[measure]);
}

export function added(variant: readonly Sample[], base: readonly Sample[], measure: Measure): Timing {
  return toTiming(paired(times(variant, measure), times(base, measure), (a, b) => a - b));
}

/** For each round, the time of `variant` over that of `base`. */
export function ratios(variant: readonly Sample[], base: readonly Sample[], measure: Measure): number[] {
  return paired(times(variant, measure), times(base, measure), (a, b) => a / b);
}
