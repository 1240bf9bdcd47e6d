import type { Planner } from "../../../../plans/planner.ts";
import { findTrigrams, foreignKeysTo, holdsLongValues } from "./catalogue.ts";
import { createIndex } from "./create-index.ts";
import { describeTable } from "./describe-table.ts";
import { isRepeatable } from "./is-repeatable.ts";
import { fetchPlan } from "./raw-plan.ts";
import { toTree } from "./to-tree.ts";
import { attempt, restrain } from "./transaction.ts";
import { tryIndex } from "./try-index.ts";

/** PostgreSQL 15 and later, and PGlite. */
export const postgresPlanner: Planner = {
  async explain(session, request) {
    await restrain(session, request.timeoutMs);
    const estimated = await fetchPlan(session, request);
    const mayAnalyze = request.analyze && isRepeatable(estimated);
    const measured = mayAnalyze ? await attempt(session, () => fetchPlan(session, request, true)) : undefined;
    return { root: toTree(measured ?? estimated), analyzed: measured !== undefined };
  },
  describe: describeTable,
  foreignKeysTo,
  holdsLongValues,
  findTrigrams,
  createIndex,
  tryIndex,
};
