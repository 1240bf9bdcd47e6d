export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] ?? Number.NaN;
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** Combines two contenders round by round, so that a slow spell of the machine cancels out. */
export function paired(
  a: readonly number[],
  b: readonly number[],
  combine: (a: number, b: number) => number,
): number[] {
  return a.map((value, round) => combine(value, b[round] ?? Number.NaN));
}

/** The chance that Student's t exceeds `t`, by the finite series that whole degrees of freedom allow. */
function upperTail(t: number, degrees: number): number {
  const angle = Math.atan(t / Math.sqrt(degrees));
  const isOdd = degrees % 2 === 1;
  let sum = 0;
  for (let power = isOdd ? 1 : 0, term = Math.cos(angle) ** power; power <= degrees - 2; power += 2) {
    sum += term;
    term *= (Math.cos(angle) ** 2 * (power + 1)) / (power + 2);
  }
  const within = isOdd ? ((angle + Math.sin(angle) * sum) * 2) / Math.PI : Math.sin(angle) * sum;
  return (1 - within) / 2;
}

/** The value that Student's t exceeds with that chance. */
export function criticalT(chance: number, degrees: number): number {
  let [low, high] = [0, 1e6];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (upperTail(middle, degrees) > chance) low = middle;
    else high = middle;
  }
  return high;
}

/** For one row at one look. Three looks at each of 13 rows fail a build against itself in under 4% of runs. */
const FALSE_ALARM_CHANCE = 0.001;

export interface Difference {
  mean: number;
  /** The largest mean that chance explains. */
  noise: number;
  outcome: "dearer" | "no dearer" | "unclear";
}

/**
 * A one-sided paired t-test of whether one build is dearer than another.
 *
 * Rounds are not independent samples: a process keeps its luck with the JIT and its heap's layout for life, so two
 * processes of one build differ steadily, and enough rounds would "prove" it. So the sample is a launch: a new pair of
 * processes, whose interleaved rounds give one difference. The scatter of those holds both kinds of noise.
 *
 * It is "unclear", and worth more launches, while the mean is above zero and a rise of `worthFinding` is plausible.
 */
export function compareLaunches(differences: readonly number[], worthFinding: number): Difference {
  const count = differences.length;
  if (count < 2) throw new Error("It takes two launches to know the noise.");
  if (!differences.every(Number.isFinite)) throw new Error("A launch measured no time.");
  const mean = differences.reduce((sum, value) => sum + value, 0) / count;
  const variance = differences.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1);
  const margin = (chance: number): number => criticalT(chance, count - 1) * Math.sqrt(variance / count);
  const noise = margin(FALSE_ALARM_CHANCE);
  if (mean > noise) return { mean, noise, outcome: "dearer" };
  return { mean, noise, outcome: mean > 0 && mean + margin(0.025) > worthFinding ? "unclear" : "no dearer" };
}
