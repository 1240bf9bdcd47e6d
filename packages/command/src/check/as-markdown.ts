import { inert, type SnapshotFinding } from "@queryd/core";
import { inertLines } from "../io/output.ts";
import type { Verdict } from "./verdict.ts";
import { describeGrowth, whereaboutsOf } from "./wording.ts";

/** GitHub takes a comment of 65,536 characters. */
const MAX_FINDINGS_LENGTH = 45_000;
// A word that a renderer could take for markup, or turn into a link, a mention or an emoji.
const PLAIN_WORD = /^\(?(?:\p{L}[\p{L}\p{N}'+-]*|\d[\d,.%]*\d|\d|)\)?[,.:;]?$/u;
const CODE_WORD = /^`[^`]+`[,.:;]?$/;

/** For a pull request's comment or a job's summary. Whatever came from the application is shown as it is. */
export function asMarkdown({ headline, findings, routes, gaps, notes }: Verdict): string {
  let room = MAX_FINDINGS_LENGTH;
  const shown = findings.map(describeFinding).filter((section) => {
    room -= section.length;
    return room >= 0;
  });
  return [
    `### ${headline}`,
    ...shown,
    shown.length < findings.length && `And ${findings.length - shown.length} more, which \`--format text\` lists.`,
    ...section(
      "Routes",
      routes.map((route) => describeGrowth(route, code)),
    ),
    ...section("Not seen", gaps.map(prose)),
    ...section("Notes", notes.map(prose)),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function describeFinding(finding: SnapshotFinding): string {
  const { signal, severity, message, sql, fix } = finding;
  return [
    `#### ${code(signal)} (${severity})`,
    `**Found:** ${prose(message)}`,
    bullets(whereaboutsOf(finding).map(([word, place]) => `${word} ${code(place)}`)),
    sql && block("sql", sql),
    `**Fix:** ${prose(fix.summary)}`,
    fix.code ? block("ts", fix.code) : fix.sql && block("sql", fix.sql),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function section(title: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`#### ${title}`, bullets(items)] : [];
}

function bullets(items: readonly string[]): string {
  // "1." would open a list of its own.
  return items.map((item) => `- ${item.replace(/^(\d+)([.)])(?= |$)/, "$1\\$2")}`).join("\n");
}

/** A backslash would stop markup, but not a mention or a link. A code span stops all three. */
function prose(text: string): string {
  const words = inert(text).split(" ").filter(Boolean);
  return words.map((word) => (PLAIN_WORD.test(word) || CODE_WORD.test(word) ? word : code(word))).join(" ");
}

function code(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 ? " " : "";
  return `${fence}${padding}${inert(text) || " "}${padding}${fence}`;
}

function block(language: string, text: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${inertLines(text)}\n${fence}`;
}

function fenceFor(text: string, minLength: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(minLength, longest + 1));
}
