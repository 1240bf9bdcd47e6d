import type { Figures, RouteSummary, StatementSummary, Summary } from "../records/summary.ts";
import { abbreviateSQL } from "../text/abbreviate-sql.ts";
import { count, duration, plural } from "../text/figures.ts";
import type { Screen } from "../text/printable.ts";
import { type Column, table } from "../text/table.ts";
import { wrap } from "../text/terminal.ts";
import { printPlan } from "./print-plan.ts";

const MAX_ROWS = 20;
const MAX_PLANS = 3;

const TOTAL: Column<Figures> = { title: "total", cell: (row) => duration(row.totalDurationMs) };
const P95: Column<Figures> = { title: "p95", cell: (row) => duration(row.p95Ms), spare: 2 };
const TROUBLE: Column<Figures>[] = [
  { title: "slow", cell: (row) => (row.slowCount > 0 ? count(row.slowCount) : ""), colour: "yellow", spare: 3 },
  { title: "errors", cell: (row) => (row.errorCount > 0 ? count(row.errorCount) : ""), colour: "red", spare: 1 },
];

const STATEMENT_COLUMNS: Column<StatementSummary>[] = [
  TOTAL,
  { title: "calls", cell: (row) => count(row.totalQueries) },
  { title: "mean", cell: (row) => duration(row.averageDurationMs), spare: 4 },
  P95,
  { title: "rows", cell: (row) => count(row.rowCount), spare: 5 },
  ...TROUBLE,
  { title: "statement", cell: (row, width) => abbreviateSQL(row.sql, width) },
];

const ROUTE_COLUMNS: Column<RouteSummary>[] = [
  TOTAL,
  { title: "queries", cell: (row) => count(row.totalQueries) },
  { title: "requests", cell: (row) => count(row.requestCount), spare: 4 },
  P95,
  ...TROUBLE,
  { title: "route", cell: (row) => row.route },
];

type Printed = Omit<Summary, "connections" | "dropped">;

export function printSummary(summary: Printed, screen: Screen): string {
  const { untimed, gaps } = summary.coverage;
  const notes = untimed > 0 ? [`${plural(untimed, "statement")} ran but could not be timed.`, ...gaps] : gaps;
  const plans = summary.statements.flatMap(({ plan }) => plan ?? []);
  const sections = [
    wrap(headline(summary), screen.width).map((line) => screen.paint("bold", line)),
    topRows(summary.statements, STATEMENT_COLUMNS, ".statements", screen),
    topRows(summary.routes, ROUTE_COLUMNS, ".routes", screen),
    ...plans.slice(0, MAX_PLANS).map((plan) => [printPlan(plan, screen)]),
    notes.flatMap((note) => wrap(`note: ${note}`, screen.width)).map((line) => screen.paint("dim", line)),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function headline(summary: Printed): string {
  const name = summary.dbName === undefined ? "queryd" : `queryd (${summary.dbName})`;
  if (summary.totalQueries === 0) return `${name}: no queries recorded yet`;
  return [
    `${name}: ${plural(summary.totalQueries, "query", "queries")} in ${duration(summary.totalDurationMs)}`,
    `p50 ${duration(summary.p50Ms)}`,
    `p95 ${duration(summary.p95Ms)}`,
    `p99 ${duration(summary.p99Ms)}`,
    `${count(summary.slowCount)} slow`,
    `${count(summary.errorCount)} failed`,
  ].join(", ");
}

function topRows<Row>(rows: readonly Row[], columns: readonly Column<Row>[], field: string, screen: Screen): string[] {
  if (rows.length === 0) return [];
  const lines = table(rows.slice(0, MAX_ROWS), columns, screen);
  if (rows.length > MAX_ROWS) lines.push(screen.paint("dim", `and ${count(rows.length - MAX_ROWS)} more in ${field}`));
  return lines;
}
