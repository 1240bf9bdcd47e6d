import { isOverTimeOnly } from "../features/budgets/budget-exceeded.ts";
import type { Finding } from "../records/finding.ts";

const TIMING_SIGNALS = new Set([
  "cache_candidate",
  "connection_leak",
  "event_loop_blocked",
  "high_variance",
  "hot_path",
  "idle_transaction",
  "long_transaction",
  "pool_exhaustion",
  "slow_query",
  "timeout",
  "write_contention",
]);

/** Whether the same code might not have had this finding on a machine of another speed. */
export function dependsOnSpeed(finding: Finding): boolean {
  return TIMING_SIGNALS.has(finding.signal) || isOverTimeOnly(finding);
}
