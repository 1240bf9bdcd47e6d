import type { Finding } from "../records/finding.ts";
import type { QueryRecord } from "../records/query-record.ts";
import { statementOf } from "../sql/language/language.ts";
import { aBoolean, aFunction, anObject, fields, oneOf } from "../validate/checks.ts";
import { findingEntry, queryEntry, scopeEntry } from "./log-entry.ts";
import { type Logger, writerFor } from "./log-writer.ts";
import type { Sink } from "./sink.ts";

export interface LoggerSinkOptions {
  /** Also logs the statements that write, or all of them. */
  queries?: "writes" | "all" | undefined;
  /** Also logs one summary line for each scope. */
  scopes?: boolean | undefined;
}

interface Run {
  readonly query: QueryRecord;
  isLogged: boolean;
}

const checkOptions = fields({ queries: oneOf("writes", "all"), scopes: aBoolean });
/** These findings say what the statement's own line says. */
const ECHOES = new Set(["slow_query", "query_error"]);

/**
 * Logs slow statements, failed ones and findings, one line each. It never logs a parameter.
 *
 * @example
 * createQueryd({ sinks: [loggerSink(pino(), { scopes: true })] });
 */
export function loggerSink(logger: Logger, options: LoggerSinkOptions = {}): Sink {
  anObject(logger, "loggerSink's logger");
  for (const level of ["info", "warn", "error"] as const) aFunction(logger[level], `loggerSink's logger.${level}`);
  checkOptions(options, "loggerSink's options");
  const { queries, scopes } = options;
  const { write, flush } = writerFor(logger);
  // A run reaches `onQuery`, `onSlowQuery` and `onFinding` in one go and in that order.
  let latest: Run | undefined;

  function logOnce(run: Run, isSlow: boolean): unknown {
    if (run.isLogged) return undefined;
    run.isLogged = true;
    return write(queryEntry(run.query, isSlow));
  }

  const sink: Sink = {
    onQuery(query): unknown {
      const run = { query, isLogged: false };
      latest = run;
      if (query.error) return logOnce(run, false);
      const isWanted = queries === "all" || (queries === "writes" && writes(query));
      // Whether it was slow is not told yet.
      return isWanted ? Promise.resolve().then(() => logOnce(run, false)) : undefined;
    },
    onSlowQuery: (query) => logOnce(runOf(query, latest) ?? { query, isLogged: false }, true),
    onFinding(finding): unknown {
      const run = runOf(finding, latest);
      if (run !== undefined && ECHOES.has(finding.signal)) return logOnce(run, true);
      return write(findingEntry(finding, run?.query));
    },
    flush,
  };
  if (scopes) sink.onScopeEnd = (report): unknown => write(scopeEntry(report));
  return sink;
}

function runOf({ fingerprint, durationMs }: QueryRecord | Finding, run: Run | undefined): Run | undefined {
  return run?.query.durationMs === durationMs && run.query.fingerprint === fingerprint ? run : undefined;
}

// The kind alone would miss a SELECT whose WITH deletes.
function writes({ sql, dialect }: QueryRecord): boolean {
  return statementOf(sql, dialect).writes;
}
