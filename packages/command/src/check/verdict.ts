import { type Baseline, type Finding, plural, type Snapshot, type SnapshotFinding } from "@queryd/core";
import { restsOnTiming } from "./baseline.ts";
import { compareFindings, compareRoutes, type GrownRoute } from "./compare.ts";
import type { Changes } from "./git.ts";
import type { SourceComments } from "./source-comments.ts";

export const SEVERITIES = ["info", "warning", "critical"] as const;

export interface Rules {
  failOn: Finding["severity"];
  baseline: Baseline | undefined;
  comments: SourceComments;
  changes: Changes | undefined;
}

export interface Verdict {
  passed: boolean;
  /** The findings and routes that fail the check. */
  findings: SnapshotFinding[];
  routes: GrownRoute[];
  headline: string;
  /** What queryd could not see in the run. */
  gaps: string[];
  /** What was let through, and why. */
  notes: string[];
}

export function judge(snapshot: Snapshot, { failOn, baseline, comments, changes }: Rules): Verdict {
  let { findings } = snapshot;
  let routes: GrownRoute[] = [];
  const notes: string[] = [];
  const note = (count: number, noun: string, remark: string): void => {
    if (count > 0) notes.push(`${plural(count, noun)} ${remark}`);
  };
  const excuse = (applies: (finding: SnapshotFinding) => boolean, reason: string): void => {
    const signals = new Set(findings.filter(applies).map(({ signal }) => signal));
    const rest = findings.filter((finding) => !applies(finding));
    note(findings.length - rest.length, "finding", `${reason}: ${[...signals].join(", ")}`);
    findings = rest;
  };

  excuse(comments.ignore, "ignored by a comment");
  if (baseline) {
    excuse(restsOnTiming(baseline), "let through as a matter of timing");
    const { added, knownCount, goneCount } = compareFindings(findings, baseline);
    const { grown, unknownCount } = compareRoutes(snapshot, baseline);
    findings = added;
    routes = grown;
    note(knownCount, "finding", "already in the baseline");
    note(goneCount, "finding", "of the baseline no longer seen; --update-baseline keeps that gain");
    note(unknownCount, "route", "not in the baseline, so with no statement count to keep to");
  }
  excuse(({ severity }) => SEVERITIES.indexOf(severity) < SEVERITIES.indexOf(failOn), `below ${failOn}`);
  if (changes) {
    refuseForeignPaths(findings.flatMap(filesOf), changes);
    excuse((finding) => filesOf(finding).length === 0, "with no file for --diff to go by");
    excuse((finding) => !filesOf(finding).some(changes.isChanged), "in unchanged files");
  }
  note(snapshot.dropped.findings, "finding", "dropped at a cap, and so not checked");
  notes.push(...new Set(findings.flatMap((finding) => comments.mistakesAt(finding))));

  const faults = [
    findings.length > 0 && plural(findings.length, baseline ? "new finding" : "finding"),
    routes.length > 0 && `${plural(routes.length, "route")} with more statements a request`,
  ].filter(Boolean);
  const passed = faults.length === 0;
  const checked = `${plural(snapshot.totals.totalQueries, "query", "queries")}, ${plural(snapshot.routes.length, "route")}`;
  const headline = `queryd check ${passed ? "passed" : `failed: ${faults.join(" and ")}`} (${checked})`;
  return { passed, findings, routes, headline, gaps: snapshot.coverage.gaps, notes };
}

/** The files in which a change can have caused it: a new loop may call a function that was already there. */
function filesOf({ callsite, calledFrom }: SnapshotFinding): string[] {
  if (callsite?.dependency !== undefined) return [];
  return [callsite?.file, calledFrom?.replace(/:\d+$/, "")].filter((file) => file !== undefined);
}

// Paths from another folder, or into a build, would never match a change, and so every check would pass.
function refuseForeignPaths(files: readonly string[], changes: Changes): void {
  if (files.length === 0 || files.some(changes.isKnown)) return;
  throw new Error(
    `--diff cannot place the findings: git knows none of their files, such as ${files[0]}. Run the check in the project whose tests ran, and run built code with --enable-source-maps.`,
  );
}
