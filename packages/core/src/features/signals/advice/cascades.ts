import type { PlanView } from "../../../plans/plan-view.ts";
import type { TableFacts } from "../../../plans/planner.ts";
import { nodesOf } from "../../../records/query-plan.ts";
import { type Design, designIndex, isCovered } from "./design-index.ts";
import type { Proposal } from "./proposals.ts";

const MAX_TABLES = 12;

/** A foreign key with no index. Its table is read whole for each row that is deleted from `parent`. */
export interface Cascade extends Design {
  readonly parent: string;
  readonly table: TableFacts;
}

interface TableName {
  readonly schema?: string | undefined;
  readonly name: string;
}

/** Follows a DELETE through its foreign keys. A plan does not show them, since they are checked after it has run. */
export async function cascadesOf(view: PlanView): Promise<Cascade[]> {
  const { planner, session, plan } = view;
  const cascades: Cascade[] = [];
  const parents = new Map(deletedTables(view).map((table) => [`${table.schema}.${table.name}`, table]));
  let described = 0;
  // The map grows as cascades are followed.
  for (const parent of parents.values()) {
    for (const key of (await planner.foreignKeysTo?.(session, parent)) ?? []) {
      if (described++ === MAX_TABLES) return cascades;
      const child = { schema: key.schema, name: key.table };
      const table = await planner.describe(session, child);
      if (table === undefined) continue;
      if (key.cascades) parents.set(`${child.schema}.${child.name}`, child);
      const leading = key.columns.map((column) => ({ column }));
      const proposal: Proposal = { reason: "join", leading, trailing: [] };
      const isServed = leading.some((first) => isCovered({ ...proposal, leading: [first] }, table, plan.dialect));
      const design = key.isIndexed || isServed ? undefined : await designIndex(proposal, table, view);
      if (design !== undefined) cascades.push({ ...design, parent: parent.name, table });
    }
  }
  return cascades;
}

function deletedTables({ plan, request: { statement } }: PlanView): TableName[] {
  if (plan.dialect === "postgres") {
    const deletes = nodesOf(plan.root).filter(({ operation }) => operation === "Delete");
    return deletes.flatMap(({ schema, table }) => (table === undefined ? [] : { schema, name: table }));
  }
  return statement.kind === "delete" ? statement.written.map((table) => ({ name: table.replace(/^.*\./, "") })) : [];
}
