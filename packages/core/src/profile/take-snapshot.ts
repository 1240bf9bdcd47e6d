import { ProjectPaths } from "../callsite/project-paths.ts";
import type { Recorder } from "../capture/recorder.ts";
import type { KeyedFinding } from "../findings/finding-ledger.ts";
import type { FindingLog } from "../findings/finding-log.ts";
import { spellProblem } from "../findings/problem-key.ts";
import type { Callsite } from "../records/callsite.ts";
import { SNAPSHOT_FORMAT, SNAPSHOT_VERSION, type Snapshot, type SnapshotFinding } from "../records/snapshot.ts";
import type { Profile } from "./profile.ts";
import { figuresOf, summarise } from "./summary.ts";
import type { Tally } from "./tally.ts";

/** With only the findings that have been made. It judges nothing, so a loop under way is not cut in two. */
export function takeSnapshot(recorder: Recorder, profile: Profile, log: FindingLog): Snapshot {
  const routeTallies = profile.routes.current();
  const { statements, routes, coverage, dropped } = summarise(recorder, profile, routeTallies);
  const paths = new ProjectPaths();
  const snapshot: Snapshot = {
    format: SNAPSHOT_FORMAT,
    version: SNAPSHOT_VERSION,
    timestamp: Date.now(),
    instanceCount: 1,
    explainThresholdMs: profile.explainThresholdMs,
    totals: measured(profile.overall()),
    statements: statements.map((row) => {
      const tally = profile.statements.get(row.fingerprint);
      const dialect = tally?.statement.dialect ?? "postgres";
      return { ...row, dialect, histogram: (tally ?? profile.statements.overflow).buckets() };
    }),
    routes: routes.map((row) => {
      const tally = routeTallies.get(row.route);
      const maxQueriesPerRequest = tally?.maxQueriesPerRequest ?? 0;
      return { ...row, maxQueriesPerRequest, histogram: (tally ?? routeTallies.overflow).buckets() };
    }),
    findings: log.problems().map((problem) => toSnapshotFinding(problem, paths)),
    scopes: profile.scopes.reports(),
    coverage,
    dropped,
  };
  return portable(snapshot, paths);
}

function measured(tally: Tally): Snapshot["totals"] {
  return { ...figuresOf(tally), histogram: tally.buckets() };
}

/** Only the caller's file is in `problem`: a loop is no new problem because the line that calls it has moved. */
function toSnapshotFinding({ key, finding }: KeyedFinding, paths: ProjectPaths): SnapshotFinding {
  const problem = spellProblem(key, ({ file }) => paths.ofFile(file));
  return { problem, ...finding, calledFrom: key.caller && `${paths.ofFile(key.caller.file)}:${key.caller.line}` };
}

function portable(snapshot: Snapshot, paths: ProjectPaths): Snapshot {
  // Through JSON, so that nothing is shared with the profile, and what a caller holds is what a file would.
  const copy = JSON.parse(JSON.stringify(snapshot)) as Snapshot;
  const findings = [...copy.findings, ...copy.scopes.flatMap((scope) => scope.findings)];
  const queries = copy.scopes.flatMap((scope) => scope.queries);
  const fromRoot = (line: Callsite): Callsite => ({ ...line, file: paths.ofFile(line.file) });
  for (const row of [...copy.statements, ...findings, ...queries]) {
    if (row.callsite) row.callsite = fromRoot(row.callsite);
    if ("callers" in row && row.callers) row.callers = row.callers.map(fromRoot);
  }
  for (const { error } of queries) if (error) error.message = paths.inText(error.message);
  for (const finding of findings) {
    const { fix } = finding;
    finding.message = paths.inText(finding.message);
    fix.summary = paths.inText(fix.summary);
    if (typeof fix.code === "string") fix.code = paths.inText(fix.code);
  }
  return copy;
}
