import { posix } from "node:path";
import { inert, linesOf, type Screen, type SnapshotFinding } from "@queryd/core";
import { inertLines } from "../io/output.ts";
import { conclusion } from "./as-text.ts";
import type { Verdict } from "./verdict.ts";
import { describeGrowth, whereaboutsOf } from "./wording.ts";

/** GitHub shows this many annotations of each level for a step, and only logs the rest. */
const MAX_OF_LEVEL = 10;

type Level = "error" | "warning" | "notice";

/** Workflow commands for GitHub Actions, which wants paths from the repository's root. */
export function asAnnotations(verdict: Verdict, prefix: string, screen: Screen): string {
  const { findings, routes, gaps } = verdict;
  const warningRoom = Math.max(0, MAX_OF_LEVEL - gaps.length);
  // A fault past the tenth takes a lower level, so that it still appears on its line.
  const levelAt = (index: number): Level =>
    index < MAX_OF_LEVEL ? "error" : index < MAX_OF_LEVEL + warningRoom ? "warning" : "notice";
  const unshownCount = findings.length + routes.length - 2 * MAX_OF_LEVEL - warningRoom;
  return [
    ...findings.map((finding, index) => annotate(finding, prefix, levelAt(index))),
    ...routes.map((route, index) =>
      command(levelAt(findings.length + index), { title: "queryd: more statements" }, describeGrowth(route)),
    ),
    ...gaps.map((gap) => command("warning", { title: "queryd: not seen" }, gap)),
    ...(unshownCount > 0
      ? [`GitHub shows ten annotations of each level for a step, so only this log has the last ${unshownCount}.`]
      : []),
    conclusion(verdict, screen),
  ].join("\n");
}

function annotate(finding: SnapshotFinding, prefix: string, level: Level): string {
  const { signal, message, sql, fix } = finding;
  // A dependency's file is in no pull request.
  const [own] = linesOf(finding);
  const place = own && { file: posix.join(prefix, own.file), line: String(own.line) };
  // The job's log shows the message alone, so it names the line too.
  const where = whereaboutsOf(finding).flat().join(" ");
  const lines = [message, where, sql, `Fix: ${fix.summary}`, fix.code ?? fix.sql];
  return command(level, { ...place, title: `queryd: ${signal}` }, lines.filter(Boolean).join("\n"));
}

function command(level: Level, properties: Record<string, string>, message: string): string {
  const pairs = Object.entries(properties).map(
    ([name, value]) => `${name}=${inert(value).replace(/[%:,]/g, encodeURIComponent)}`,
  );
  return `::${level} ${pairs.join(",")}::${inertLines(message).replace(/[%\n]/g, encodeURIComponent)}`;
}
