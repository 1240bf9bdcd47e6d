import { blindSpots } from "../features/blind-spots/blind-spots.ts";
import { budgets } from "../features/budgets/budgets.ts";
import { commits } from "../features/commits/commits.ts";
import { customSignals } from "../features/custom-signals/custom-signals.ts";
import { explain } from "../features/explain/explain.ts";
import type { Feature } from "../features/feature.ts";
import { fixtures } from "../features/fixtures/fixtures.ts";
import { guards } from "../features/guards/guards.ts";
import { signals } from "../features/signals/signals.ts";
import { snapshotFile } from "../features/snapshot-file/snapshot-file.ts";
import { timeouts } from "../features/timeouts/timeouts.ts";
import type { Finding } from "../records/finding.ts";

/** Every feature, in the order in which they observe. A guard comes before a budget, so that what it refuses is free. */
export const FEATURES = [
  guards,
  timeouts,
  commits,
  fixtures,
  signals,
  budgets,
  customSignals,
  explain,
  blindSpots,
  snapshotFile,
] as const;

type OptionsOf<Features> = Features extends readonly [Feature<infer Options>, ...infer Others]
  ? Options & OptionsOf<Others>
  : unknown;

export type FeatureOptions = OptionsOf<typeof FEATURES>;

/** Whether the same code might not have had this finding on a machine of another speed. */
export function dependsOnSpeed(finding: Finding): boolean {
  return FEATURES.some((feature) => feature.dependsOnSpeed?.(finding));
}
