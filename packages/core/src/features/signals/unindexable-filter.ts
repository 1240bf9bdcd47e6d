import type { Observation } from "../../findings/observation.ts";
import type { Dialect } from "../../records/dialect.ts";
import type { Obstacle } from "../../records/index-advice.ts";
import { plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { adviseOnObstacles } from "./advice/advise.ts";
import { printIndex } from "./advice/keys.ts";
import type { Remedy } from "./advice/remedies.ts";
import type { Signal } from "./signal.ts";

const DATE_FUNCTION = /^(?:date|date_trunc|date_part|date_format|extract|year|month|to_char|strftime)$/;
const TEXT_SEARCH: Record<Dialect, string> = {
  postgres: "a trigram index (pg_trgm) and patterns of three letters or more",
  mysql: "a FULLTEXT index and MATCH ... AGAINST",
  sqlite: "an FTS5 table with the trigram tokenizer",
};
const IN_ONE_GO =
  "So that it runs as one script, this SQL blocks writes while it builds. On a busy table, run its statements one by one, with CREATE INDEX CONCURRENTLY.";

/** A condition that no plain index can serve as it is written, and for which `threshold` rows or more are read. */
export const unindexableFilter: Signal = {
  defaults: { threshold: 10_000 },
  checks: { threshold: aNumber(1) },
  fromPlan: true,
  create: ({ threshold }) => ({
    plan: async (view) => (await adviseOnObstacles(view, threshold)).map((found) => observe(found, view.plan.dialect)),
  }),
};

function observe(remedy: Remedy, dialect: Dialect): Observation {
  const { obstacle, designs, setUp, passedOver, rowsRead, isEarly } = remedy;
  const rows = isEarly ? "the whole table is" : `about ${plural(Math.round(rowsRead), "row")} are`;
  const index = passedOver === undefined ? "a plain index" : `the index ${passedOver}`;
  const statements = [...(setUp ? [setUp] : []), ...designs.map(({ sql }) => sql)];
  // Postgres runs a script in one transaction, where it refuses CONCURRENTLY.
  const isBlocking = statements.length > 1 && dialect === "postgres";
  const script = statements.map((sql) => (isBlocking ? sql.replace(/^(CREATE INDEX) CONCURRENTLY/, "$1") : sql));
  const summary = designs.length > 0 ? indexesFor(remedy) : rewriteFor(obstacle, dialect);
  return {
    ...(isEarly ? { severity: "info", lostMs: 0 } : { severity: "warning", explains: "statement" }),
    variant: `${obstacle.table} (${obstacle.columns.join(", ")})`,
    message: `Unindexable filter: ${nameOf(obstacle)} cannot use ${index}, so ${rows} read`,
    fix: { summary: isBlocking ? `${summary} ${IN_ONE_GO}` : summary, ...(script[0] && { sql: script.join(";\n") }) },
    obstacle,
  };
}

function nameOf({ kind, table, columns, name }: Obstacle): string {
  const subject = columns.map((column) => `${table}.${column}`).join(", ");
  return {
    wildcard: `a pattern with a leading wildcard on ${subject}`,
    prefix: `LIKE on the start of ${subject}`,
    insensitive: `a case-insensitive match (ILIKE) on ${subject}`,
    json_path: `a JSON path into ${subject}`,
    containment: `a search inside ${subject}`,
    cast: `a cast of ${subject}${name ? ` to ${name}` : ""}`,
    function: `${name ? `${name}()` : "an expression"} over ${subject}`,
    or: `an OR across columns (${subject})`,
    fenced_extreme: `${name}(${subject}) over a subquery with an OFFSET`,
  }[kind];
}

function indexesFor({ obstacle, designs }: Remedy): string {
  const indexes = designs.map(({ index }) => {
    const operatorClass = index.keys[0]?.operatorClass ?? "";
    const isTrigram = operatorClass.includes("trgm");
    const kind = isTrigram ? "a trigram" : index.method ? `a ${index.method}` : operatorClass ? "a pattern" : "an";
    return `${kind} index on ${printIndex(index)}`;
  });
  const create = `Create ${indexes.join(", and ")}.`;
  if (obstacle.kind === "or") return `${create} The database then searches each side of the OR by its own index.`;
  if (obstacle.kind !== "insensitive") return create;
  return `${create} For an exact match, it is cheaper still to store the column in lower case and compare with =.`;
}

function rewriteFor({ kind, columns: [column], name = "" }: Obstacle, dialect: Dialect): string {
  switch (kind) {
    case "wildcard":
    case "insensitive":
      return `Match ${column} exactly or by its start, or search it with ${TEXT_SEARCH[dialect]}.`;
    case "prefix":
      return dialect === "sqlite"
        ? `LIKE ignores case here, so index ${column} with COLLATE NOCASE, and pass the whole pattern as one value.`
        : `Compare ${column} itself with a range, or index it with a pattern operator class.`;
    case "json_path":
      return `Index the very expression that the filter uses, with the same operator and path, or move that field of ${column} into an indexed column of its own. An index on another spelling of the path is passed over.`;
    case "cast":
      return `Compare ${column} with a value of its own type, and index it. Cast the other side, never the column.`;
    case "or":
      return "Run each side of the OR as a query of its own, with its own index, and combine them with UNION.";
    case "fenced_extreme":
      return `Drop the subquery or its OFFSET, which keeps the planner from reading one end of an index on ${column}.`;
    default:
      return DATE_FUNCTION.test(name)
        ? `Compare ${column} itself with a range, as in ${column} >= start AND ${column} < end, and index it.`
        : `Compare ${column} itself, and move the calculation to the other side. Or else index that very expression.`;
  }
}
