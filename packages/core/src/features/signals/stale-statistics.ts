import type { Observation } from "../../findings/observation.ts";
import type { Dialect } from "../../records/dialect.ts";
import type { PlanNode } from "../../records/query-plan.ts";
import { count, plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import type { Signal } from "./signal.ts";

const MIN_ROWS = 1000;
/** With less of a table changed, the estimate is wrong for a reason that ANALYZE will not mend. */
const MIN_CHANGED_SHARE = 0.1;
const MAX_TABLES = 3;
const READS_ALL_INPUT = /^(?:Sort|Hash|Aggregate|HashAggregate)$/;
const SUBQUERY = /^(?:InitPlan|SubPlan)$/;

/** A table that gave `threshold` times more or fewer rows than planned, and has changed since it was last analysed. */
export const staleStatistics: Signal = {
  defaults: { threshold: 100 },
  checks: { threshold: aNumber(1) },
  fromPlan: true,
  create: ({ threshold }) => ({
    async plan({ plan, planner, session }) {
      const byTable = new Map(misjudged(plan.root, threshold).map((read) => [`${read.schema}.${read.name}`, read]));
      const observations: Observation[] = [];
      for (const read of [...byTable.values()].slice(0, MAX_TABLES)) {
        const table = await planner.describe(session, read);
        if (table && (table.changedShare ?? 1) >= MIN_CHANGED_SHARE) observations.push(observe(read, plan.dialect));
      }
      return observations;
    },
  }),
};

interface TableRead {
  readonly schema: string | undefined;
  readonly name: string;
  readonly estimatedRows: number;
  readonly actualRows: number;
}

/** Fewer rows than planned prove nothing where a limit, a join or EXISTS may have stopped the reading early. */
function misjudged(node: PlanNode, threshold: number, mayStopEarly = false): TableRead[] {
  const { kind, operation, schema, table: name, estimatedRows, actualRows } = node;
  const stopsInput = kind === "limit" || kind === "join" || SUBQUERY.test(operation);
  const inputMayStop = stopsInput || (mayStopEarly && !READS_ALL_INPUT.test(operation));
  const below = node.children.flatMap((child) => misjudged(child, threshold, inputMayStop));
  const readsTable = name !== undefined && (kind === "scan" || kind === "lookup");
  if (!readsTable || estimatedRows === undefined || actualRows === undefined) return below;

  const dwarfs = (more: number, fewer: number): boolean => more >= Math.max(MIN_ROWS, Math.max(1, fewer) * threshold);
  const isWrong = dwarfs(actualRows, estimatedRows) || (!mayStopEarly && dwarfs(estimatedRows, actualRows));
  return isWrong ? [{ schema, name, estimatedRows, actualRows }, ...below] : below;
}

function observe({ schema, name, estimatedRows, actualRows }: TableRead, dialect: Dialect): Observation {
  return {
    severity: "warning",
    explains: "statement",
    variant: name,
    message: `Stale statistics: the planner expected ${plural(estimatedRows, "row")} from ${name}, and got ${count(actualRows)}`,
    fix: {
      summary: `Gather the statistics of ${name} again, and do so after each bulk write.`,
      sql: analyzeStatement(schema, name, dialect),
    },
  };
}

function analyzeStatement(schema: string | undefined, name: string, dialect: Dialect): string {
  const [command, quote] = dialect === "mysql" ? ["ANALYZE TABLE", "`"] : ["ANALYZE", '"'];
  const parts = schema === undefined ? [name] : [schema, name];
  return `${command} ${parts.map((part) => quote + part.replaceAll(quote, quote + quote) + quote).join(".")}`;
}
