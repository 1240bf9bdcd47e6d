import type { Execution } from "../capture/execution.ts";

/** Their time so far was spent behind another statement on their connection. It is added to their wait for the pool. */
export function endWait(executions: readonly Execution[]): void {
  for (const execution of executions) {
    // A hook on the driver underneath keeps its own account.
    if (execution.flight?.timer !== execution.probe) continue;
    const earlierMs = execution.poolWaitMs ?? 0;
    execution.connected();
    execution.poolWaitMs = earlierMs + (execution.poolWaitMs ?? 0);
  }
}
