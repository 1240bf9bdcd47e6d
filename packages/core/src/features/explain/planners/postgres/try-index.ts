import type { PlanRequest } from "../../../../plans/planner.ts";
import type { Session } from "../../../../plans/session.ts";
import type { IndexAdvice } from "../../../../records/index-advice.ts";
import { targetOf } from "./create-index.ts";
import { quoteName, quoteText } from "./quote.ts";
import { fetchPlan } from "./raw-plan.ts";
import { attempt, restrain } from "./transaction.ts";

/** However short the limit for plans, clearing up must not be cut off. */
const CLEAR_UP_TIMEOUT_MS = 5000;

/** HypoPG's schema, provided that this role could drop what it creates. */
const FIND_HYPOPG = `
  SELECT n.nspname::text AS schema
  FROM pg_extension e
  JOIN pg_namespace n ON n.oid = e.extnamespace
  JOIN pg_proc p ON p.pronamespace = n.oid AND p.proname = 'hypopg_drop_index'
  WHERE e.extname = 'hypopg' AND has_schema_privilege(n.oid, 'USAGE') AND has_function_privilege(p.oid, 'EXECUTE')`;

export async function tryIndex(session: Session, request: PlanRequest, index: IndexAdvice) {
  const hypopg = await attempt(session, () => findHypoPG(session));
  if (hypopg === undefined) return undefined;
  const { schema, usersOwn } = hypopg;
  const costOfPlan = async (): Promise<number> => (await fetchPlan(session, request))["Total Cost"];

  await restrain(session, CLEAR_UP_TIMEOUT_MS);
  try {
    return await attempt(session, async () => {
      await restrain(session, request.timeoutMs);
      await session.query("SET LOCAL hypopg.enabled = on");
      const before = await costOfPlan();
      const definition = quoteText(`CREATE INDEX ON ${targetOf(index)}`);
      await session.query(`SELECT indexname FROM ${schema}.hypopg_create_index(${definition})`);
      return { before, after: await costOfPlan() };
    });
  } finally {
    // A hypothetical index outlives a rollback. Ours is found by elimination, as a timeout may have swallowed its id.
    await session.query(
      `SELECT ${schema}.hypopg_drop_index(indexrelid)::text AS dropped FROM ${schema}.hypopg()
      WHERE indexrelid <> ALL (${quoteText(usersOwn)}::oid[])`,
    );
    await restrain(session, request.timeoutMs);
  }
}

async function findHypoPG(session: Session): Promise<{ schema: string; usersOwn: string } | undefined> {
  const [extension] = await session.query(FIND_HYPOPG);
  if (extension === undefined) return undefined;
  const schema = quoteName(String(extension.schema));
  const [existing] = await session.query(`SELECT ARRAY(SELECT indexrelid FROM ${schema}.hypopg())::text AS ids`);
  return { schema, usersOwn: String(existing?.ids) };
}
