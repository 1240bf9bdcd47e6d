import type { Build } from "./builds.ts";
import type { Sample } from "./contenders/answer.ts";
import type { Pace, Runner } from "./race.ts";

/** One workload, and the ways to run it that are timed side by side. */
export interface Comparison<Result extends Sample = Sample> {
  /** The word that chooses it on the command line. */
  part: string;
  /** queryd's ways to run it. */
  hooks: string[];
  /** The ways that they are set beside. "plain" is the client alone. */
  others: string[];
  pace: Pace;
  start(hook: string, build: Build): Promise<Runner<Result>>;
  report(samples: Record<string, Result[]>): void;
}
