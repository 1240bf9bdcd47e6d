import { quantile } from "./statistics.ts";

export { quantile };

/** Does one round's work, and gives the microseconds that one operation took. */
export type Variant = () => Promise<number> | number;

export interface Timing {
  /** Microseconds an operation, for each round. */
  roundsUs: number[];
  medianUs: number;
  /** Half the interquartile range. */
  spreadUs: number;
}

export function toTiming(roundsUs: number[]): Timing {
  return {
    roundsUs,
    medianUs: quantile(roundsUs, 0.5),
    spreadUs: (quantile(roundsUs, 0.75) - quantile(roundsUs, 0.25)) / 2,
  };
}

export function shuffled<Item>(items: readonly Item[]): Item[] {
  return items
    .map((item) => ({ item, lot: Math.random() }))
    .sort((a, b) => a.lot - b.lot)
    .map(({ item }) => item);
}

/** Times the variants interleaved, in a new order each round. */
export async function measure<Name extends string>(
  variants: Record<Name, Variant>,
  { warmUpRounds = 5, rounds = 31 } = {},
): Promise<Record<Name, Timing>> {
  const entries = Object.entries<Variant>(variants).map(([name, variant]) => ({ name, variant, us: [] as number[] }));
  for (let round = -warmUpRounds; round < rounds; round++) {
    for (const entry of shuffled(entries)) {
      const us = await entry.variant();
      if (round >= 0) entry.us.push(us);
    }
  }
  return Object.fromEntries(entries.map(({ name, us }) => [name, toTiming(us)])) as Record<Name, Timing>;
}

export function show({ medianUs, spreadUs }: Timing): string {
  return `${medianUs.toFixed(2)} ± ${spreadUs.toFixed(2)} µs`;
}

/** A missed target fails the benchmark. */
export function verdict(isMet: boolean): string {
  if (!isMet) process.exitCode = 1;
  return isMet ? "ok" : "MISSED";
}
