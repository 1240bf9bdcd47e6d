import { posix } from "node:path";
import { inert, linesOf, type Screen, type SnapshotFinding } from "@queryd/core";
import { inertLines } from "../io/output.ts";
import { conclusion } from "./as-text.ts";
import type { Verdict } from "./verdict.ts";
import { describeGrowth, whereaboutsOf } from "./wording.ts";

/** Workflow commands for GitHub Actions, which wants paths from the repository's root. */
export function asAnnotations(verdict: Verdict, prefix: string, screen: Screen): string {
  return [
    ...verdict.findings.map((finding) => annotate(finding, prefix)),
    ...verdict.routes.map((route) => command("error", { title: "queryd: more statements" }, describeGrowth(route))),
    ...verdict.gaps.map((gap) => command("warning", { title: "queryd: not seen" }, gap)),
    conclusion(verdict, screen),
  ].join("\n");
}

function annotate(finding: SnapshotFinding, prefix: string): string {
  const { signal, message, sql, fix } = finding;
  // A dependency's file is in no pull request.
  const [own] = linesOf(finding);
  const place = own && { file: posix.join(prefix, own.file), line: String(own.line) };
  // The job's log shows the message alone, so it names the line too.
  const where = whereaboutsOf(finding).flat().join(" ");
  const lines = [message, where, sql, `Fix: ${fix.summary}`, fix.code ?? fix.sql];
  return command("error", { ...place, title: `queryd: ${signal}` }, lines.filter(Boolean).join("\n"));
}

function command(level: "error" | "warning", properties: Record<string, string>, message: string): string {
  const pairs = Object.entries(properties).map(
    ([name, value]) => `${name}=${inert(value).replace(/[%:,]/g, encodeURIComponent)}`,
  );
  return `::${level} ${pairs.join(",")}::${inertLines(message).replace(/[%\n]/g, encodeURIComponent)}`;
}
