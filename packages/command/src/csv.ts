import { callersOf, type Finding, locationOf, type Measured, routesOf, type Snapshot } from "@queryd/core";
import { inertLines } from "./io/output.ts";

type Cell = string | number | undefined;
type Columns<Row> = Record<string, (row: Row) => Cell>;

export const CSV_TABLES = ["statements", "routes", "findings"] as const;

// A spreadsheet runs a cell that starts like this. One that splits on semicolons starts cells inside ours.
const FORMULA_START = /(^|[;\n])(?=[^\S\n]*"?[=+\-@＝＋－＠])/g;

const location = ({ callsite }: Pick<Finding, "callsite">): Cell => callsite && locationOf(callsite);
const dependency = ({ callsite }: Pick<Finding, "callsite">): Cell => callsite?.dependency;

const FIGURES: Columns<Measured> = {
  queries: (row) => row.totalQueries,
  total_ms: (row) => row.totalDurationMs,
  mean_ms: (row) => row.averageDurationMs,
  p50_ms: (row) => row.p50Ms,
  p95_ms: (row) => row.p95Ms,
  p99_ms: (row) => row.p99Ms,
  max_ms: (row) => row.maxDurationMs,
  rows: (row) => row.rowCount,
  errors: (row) => row.errorCount,
  slow: (row) => row.slowCount,
};

export function toCsv(snapshot: Snapshot, table: (typeof CSV_TABLES)[number]): string {
  switch (table) {
    case "statements":
      return csvOf(snapshot.statements, {
        sql: (row) => row.sql,
        fingerprint: (row) => row.fingerprint,
        kind: (row) => row.kind,
        tables: (row) => row.tables.join(" "),
        location,
        ...FIGURES,
        dependency,
      });
    case "routes":
      return csvOf(snapshot.routes, {
        route: (row) => row.route,
        requests: (row) => row.requestCount,
        max_queries_per_request: (row) => row.maxQueriesPerRequest,
        ...FIGURES,
      });
    case "findings":
      return csvOf(snapshot.findings, {
        signal: (row) => row.signal,
        severity: (row) => row.severity,
        message: (row) => row.message,
        location,
        route: (row) => row.route,
        occurrences: (row) => row.occurrences,
        lost_ms: (row) => row.lostMs,
        sql: (row) => row.sql,
        fix: (row) => row.fix.summary,
        fix_code: (row) => row.fix.code ?? row.fix.sql,
        dependency,
        callers: callersOf,
        routes: (row) => routesOf(row, Number.POSITIVE_INFINITY),
      });
  }
}

function csvOf<Row>(rows: readonly Row[], columns: Columns<Row>): string {
  const readers = Object.values(columns);
  const lines = rows.map((row) => readers.map((read) => cellOf(read(row))).join(","));
  return [Object.keys(columns).join(","), ...lines].join("\n");
}

function cellOf(cell: Cell): string {
  if (cell === undefined) return "";
  if (typeof cell === "number") return String(Number(cell.toFixed(3)));
  return `"${inertLines(cell).replace(FORMULA_START, "$1'").replaceAll('"', '""')}"`;
}
