import { callersOf, describeLine } from "../callsite/location.ts";
import { printFinding } from "../print/print-finding.ts";
import type { QueryRecord } from "../records/query-record.ts";
import { RateLimiter } from "../runtime/rate-limiter.ts";
import { abbreviateSQL } from "../text/abbreviate-sql.ts";
import { clip } from "../text/clip.ts";
import { count, duration, plural } from "../text/figures.ts";
import { screenOf } from "../text/printable.ts";
import { inert } from "../text/terminal.ts";
import type { Sink } from "./sink.ts";

const MAX_TEXT_LENGTH = 300;

/** Prints each distinct message once a minute at most. Unlike a bare stream, the console survives a closed pipe. */
function throttledPrinter(): (key: string, describe: () => string) => void {
  const limiter = new RateLimiter({ perKey: 1, overall: 20 });
  return (key, describe) => {
    const pass = limiter.admit(key);
    if (pass === undefined) return;
    const more = pass.heldBack > 0 ? `\n  and ${count(pass.heldBack)} more like it since the last report` : "";
    console.error(`[queryd] ${describe()}${more}`);
  };
}

/** The sink of an instance that was given none. */
export function stderrSink(): Sink {
  const print = throttledPrinter();
  return {
    onSlowQuery: (query) => print(query.fingerprint, () => describeSlowQuery(query)),
    onFinding(finding): void {
      if (finding.signal === "slow_query") return;
      const key = `${finding.signal} ${finding.fingerprint ?? finding.route} ${finding.callsite?.line}`;
      print(key, () => printFinding(finding, screenOf(process.stderr, process.stderr.isTTY)));
    },
  };
}

/** The `onInternalError` of an instance that was given none. */
export function stderrErrorReporter(): (error: unknown) => void {
  const print = throttledPrinter();
  return (error) => {
    const text = inert(clip(String(error), MAX_TEXT_LENGTH));
    print(text, () => `A callback or queryd itself failed; no query was affected: ${text}`);
  };
}

function describeSlowQuery(query: QueryRecord): string {
  const facts = [
    duration(query.durationMs),
    query.rowCount === undefined ? undefined : plural(query.rowCount, "row"),
    query.error && "failed",
    query.dbName,
    query.route,
    query.requestId && `request ${query.requestId}`,
  ];
  const where = query.callsite ? `at ${describeLine(query.callsite)}   ` : "";
  const headline = `Slow query: ${facts.filter(Boolean).join(", ")}`;
  const callers = callersOf(query);
  const lines = [headline, where + abbreviateSQL(query.sql, MAX_TEXT_LENGTH), ...(callers ? [`from ${callers}`] : [])];
  return lines.map(inert).join("\n  ");
}
