import type { Planner } from "../../../../plans/planner.ts";
import { sourceFinder } from "../table-aliases.ts";
import { createIndex } from "./create-index.ts";
import { describeTable } from "./describe-table.ts";
import { safeToRepeat } from "./effects.ts";
import { limit } from "./limited-session.ts";
import { inFirstFormat } from "./plan-format.ts";
import { parsePlan } from "./raw-plan.ts";
import { toTree } from "./to-tree.ts";

/** For MariaDB and MySQL. */
export const mysqlPlanner: Planner = {
  async explain(borrowed, { statement, text, values, analyze, timeoutMs }) {
    const session = await limit(borrowed, timeoutMs);
    const safe = await safeToRepeat(session, statement, text);
    if (safe === "nothing") throw new Error("Planning the statement could repeat an effect");

    const planBy = async (verb: "EXPLAIN" | "ANALYZE") => {
      const send = () => session.query(`${verb} FORMAT=JSON ${text}`, values);
      const [row = {}] = await (session.isMariaDB ? send() : inFirstFormat(borrowed, send));
      const root = toTree(parsePlan(Object.values(row)[0], text), sourceFinder(statement, text));
      return { root, analyzed: verb === "ANALYZE" };
    };

    // A read-only transaction refuses even to plan these. Planning locks the rows found by a unique key: let them go.
    if (statement.writes || statement.locks)
      return planBy("EXPLAIN").finally(() => borrowed.query("ROLLBACK AND CHAIN"));

    // MySQL has no ANALYZE in this format. Nor can it prepare the next statement, and Prisma's adapter prepares all.
    if (!session.isMariaDB) return planBy("EXPLAIN");

    // An open transaction cannot be made read-only. This one takes the place of the borrowed one, which is still empty.
    await borrowed.query("START TRANSACTION READ ONLY");
    const mayRun = analyze && safe === "running";
    return mayRun ? planBy("ANALYZE").catch(() => planBy("EXPLAIN")) : planBy("EXPLAIN");
  },
  describe: describeTable,
  createIndex,
};
