import { callersOf, describeLine } from "../callsite/location.ts";
import type { Finding, Severity } from "../records/finding.ts";
import { abbreviateSQL } from "../text/abbreviate-sql.ts";
import { duration, plural } from "../text/figures.ts";
import type { Colour, Screen } from "../text/printable.ts";
import { inert, wrap } from "../text/terminal.ts";
import { routesOf } from "./print-routes.ts";

const COLOURS: Record<Severity, Colour> = { critical: "red", warning: "yellow", info: "bold" };
const MIN_SQL_WIDTH = 60;

/** A finding as a colleague would say it: what happened, where, and what to change. */
export function printFinding(finding: Finding, screen: Screen): string {
  const { message, severity, callsite, sql, fix, occurrences = 1 } = finding;
  const routes = routesOf(finding);
  const facts = [
    duration(finding.durationMs),
    finding.dbName,
    routes === undefined && finding.route,
    occurrences > 1 && `seen ${plural(occurrences, "time")}`,
  ];
  const headline = wrap(`${message}  (${facts.filter(Boolean).join(", ")})`, screen.width);
  const where = callsite ? `at ${describeLine(callsite)}   ` : "";
  const callers = callersOf(finding);
  const statement = sql ? abbreviateSQL(sql, Math.max(MIN_SQL_WIDTH, screen.width - where.length - 2)) : "";
  // Code is never wrapped or cut: it is there to be copied.
  const code = (fix.code ?? fix.sql)?.split("\n").map((line) => screen.paint("green", inert(line))) ?? [];
  return [
    ...headline.map((line) => screen.paint(COLOURS[severity], line)),
    ...(where || statement ? [`  ${inert(where + statement).trimEnd()}`] : []),
    ...(callers ? [`  ${inert(`from ${callers}`)}`] : []),
    ...(routes ? wrap(routes, screen.width - 5) : []).map((line, index) => `  ${index ? "  " : "on"} ${line}`),
    ...[...wrap(fix.summary, screen.width - 7), ...code].map((line, index) => `  ${index ? "   " : "fix"}  ${line}`),
  ].join("\n");
}

export function printFindings(findings: readonly Finding[], screen: Screen): string {
  return findings.map((finding) => printFinding(finding, screen)).join("\n\n") || "queryd: no findings";
}
