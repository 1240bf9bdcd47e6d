import { fileShownAs } from "../callsite/location.ts";
import { ProjectPaths } from "../callsite/project-paths.ts";
import type { Recorder } from "../capture/recorder.ts";
import { SNAPSHOT_FORMAT, SNAPSHOT_VERSION, type Snapshot, type SnapshotFinding } from "../records/snapshot.ts";
import { figuresOf, summarise } from "./summary.ts";
import type { Tally } from "./tally.ts";

export function takeSnapshot(recorder: Recorder): Snapshot {
  recorder.reviewAll();
  return snapshotSoFar(recorder);
}

/** With only the findings that have been made. It judges nothing, so a loop under way is not cut in two. */
export function snapshotSoFar(recorder: Recorder): Snapshot {
  const { profiler } = recorder;
  const { statements, routes, coverage, dropped } = summarise(recorder);
  const snapshot: Snapshot = {
    format: SNAPSHOT_FORMAT,
    version: SNAPSHOT_VERSION,
    timestamp: Date.now(),
    instanceCount: 1,
    totals: measured(profiler.overall()),
    statements: statements.map((row) => {
      const tally = profiler.statements.get(row.fingerprint);
      const dialect = tally?.statement.dialect ?? "postgres";
      return { ...row, dialect, histogram: (tally ?? profiler.statements.overflow).buckets() };
    }),
    routes: routes.map((row) => {
      const tally = profiler.routes.get(row.route);
      const maxQueriesPerRequest = tally?.maxQueriesPerRequest ?? 0;
      return { ...row, maxQueriesPerRequest, histogram: (tally ?? profiler.routes.overflow).buckets() };
    }),
    findings: recorder.detector.log.problems(),
    scopes: profiler.scopes.reports(),
    coverage,
    dropped,
  };
  return portable(snapshot);
}

function measured(tally: Tally): Snapshot["totals"] {
  return { ...figuresOf(tally), histogram: tally.buckets() };
}

function portable(snapshot: Snapshot): Snapshot {
  const paths = new ProjectPaths();
  // Through JSON, so that nothing is shared with the profile, and what a caller holds is what a file would.
  const copy = JSON.parse(JSON.stringify(snapshot)) as Snapshot;
  const findings = [...copy.findings, ...copy.scopes.flatMap((scope) => scope.findings)];
  const queries = copy.scopes.flatMap((scope) => scope.queries);
  for (const row of [...copy.statements, ...findings, ...queries]) {
    const { callsite } = row;
    if (callsite) row.callsite = { ...callsite, file: paths.ofFile(callsite.file) };
  }
  for (const { error } of queries) if (error) error.message = paths.inText(error.message);
  for (const finding of findings) {
    const { fix } = finding;
    finding.message = paths.inText(finding.message);
    fix.summary = paths.inText(fix.summary);
    if (typeof fix.code === "string") fix.code = paths.inText(fix.code);
  }
  for (const finding of copy.findings) separateCaller(finding, paths);
  return copy;
}

/** A loop's problem names the line that called it, which must not make it a new problem when that line moves. */
function separateCaller(finding: SnapshotFinding, paths: ProjectPaths): void {
  const [, before, shown = "", line, after] = /^(\S+ )(.+):(\d+)( \S*)$/.exec(finding.problem) ?? [];
  const file = fileShownAs(shown);
  if (file === undefined) return;
  finding.problem = before + paths.ofFile(file) + after;
  finding.calledFrom = `${paths.ofFile(file)}:${line}`;
}
