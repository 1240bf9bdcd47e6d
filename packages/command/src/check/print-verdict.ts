import { posix } from "node:path";
import { inert, locationOf, plural, printFinding, type Screen, type SnapshotFinding } from "@queryd/core";
import { inertLines } from "../io/output.ts";
import type { GrownRoute } from "./compare.ts";
import type { Verdict } from "./verdict.ts";

export function printVerdict(verdict: Verdict, screen: Screen): string {
  return [
    ...verdict.findings.map((finding) => printFinding(finding, screen)),
    ...verdict.routes.map((route) => screen.paint("red", describeGrowth(route))),
    conclusion(verdict, screen),
  ].join("\n\n");
}

/** Workflow commands for GitHub Actions, which wants paths from the repository's root. */
export function printAnnotations(verdict: Verdict, prefix: string, screen: Screen): string {
  return [
    ...verdict.findings.map((finding) => annotate(finding, prefix)),
    ...verdict.routes.map((route) => errorCommand({ title: "queryd: more statements" }, describeGrowth(route))),
    conclusion(verdict, screen),
  ].join("\n");
}

function conclusion({ passed, headline, notes }: Verdict, screen: Screen): string {
  const lines = notes.map((note) => screen.paint("dim", `  ${inert(note)}`));
  return [screen.paint(passed ? "green" : "red", headline), ...lines].join("\n");
}

function describeGrowth({ route, before, now }: GrownRoute): string {
  return `Route ${inert(route)} runs up to ${plural(now, "statement")} a request; in the baseline it ran ${before}`;
}

function annotate({ signal, message, callsite, route, sql, fix }: SnapshotFinding, prefix: string): string {
  const place = callsite && { file: posix.join(prefix, callsite.file), line: String(callsite.line) };
  // The job's log shows the message alone, so it names the line too.
  const where = [callsite && `at ${locationOf(callsite)}`, route && `in ${route}`].filter(Boolean).join(" ");
  const lines = [message, where, sql, `Fix: ${fix.summary}`, fix.code ?? fix.sql];
  return errorCommand({ ...place, title: `queryd: ${signal}` }, lines.filter(Boolean).join("\n"));
}

function errorCommand(properties: Record<string, string>, message: string): string {
  const pairs = Object.entries(properties).map(
    ([name, value]) => `${name}=${inert(value).replace(/[%:,]/g, encodeURIComponent)}`,
  );
  return `::error ${pairs.join(",")}::${inertLines(message).replace(/[%\n]/g, encodeURIComponent)}`;
}
