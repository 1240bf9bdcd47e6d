import { readMapsNow } from "../callsite/map-file.ts";
import type { Execution } from "../capture/execution.ts";
import { toRecord } from "../capture/to-record.ts";
import { printFindings } from "../print/print-finding.ts";
import { summarise } from "../profile/summary.ts";
import { takeSnapshot } from "../profile/take-snapshot.ts";
import type { Finding } from "../records/finding.ts";
import type { QueryRecord } from "../records/query-record.ts";
import type { Snapshot } from "../records/snapshot.ts";
import type { Summary } from "../records/summary.ts";
import { aSink, type Sink } from "../sinks/sink.ts";
import { printsAs } from "../text/printable.ts";
import { aNumber } from "../validate/checks.ts";
import { assemble } from "./assemble.ts";
import type { QuerydOptions } from "./options.ts";
import { type Shareable, shareByName } from "./shared-instances.ts";

/** A profile of the statements that its adapters see. Its methods work unbound. */
export interface Queryd {
  /** The latest `maxMetrics` records, oldest first. */
  getMetrics(): QueryRecord[];
  /** Forgets every record, figure and finding. */
  clearMetrics(): void;
  /** Figures for everything since the last clear. It prints as a table, and survives `JSON.stringify`. */
  getSummary(): Summary;
  /** The `limit` slowest of the records held, slowest first. Default: 10. */
  getSlowestQueries(limit?: number): QueryRecord[];
  /** The records held that took `thresholdMs` or longer, oldest first. Default: `slowQueryThresholdMs`. */
  getSlowQueries(thresholdMs?: number): QueryRecord[];
  /** One finding for each distinct problem, most time lost first. */
  getFindings(): Finding[];
  /** Adds a sink, and returns the function that removes it. */
  subscribe(sink: Sink): () => void;
  /** Everything since the last clear, as versioned JSON that merges across processes. */
  snapshot(): Snapshot;
  /** Waits for pending plans and async sinks, for `timeoutMs` at most (default: 2,000). Gives false if time ran out; never rejects. */
  flush(timeoutMs?: number): Promise<boolean>;
}

// A registered symbol, so that an instance made by the CJS copy works with an adapter of the ESM copy.
export const SERVICES: unique symbol = Symbol.for("queryd.services");

const MAX_TIMER_MS = 2 ** 31 - 1;

/**
 * Creates an instance to share between adapters. A bad option throws here, and never later.
 * With a `name`, every call in the process gives the instance that the first one made.
 *
 * @example
 * const queryd = createQueryd({ slowQueryThresholdMs: 100, onSlowQuery: (query) => logger.warn(query) });
 */
export function createQueryd(options: QuerydOptions = {}): Queryd {
  return shareByName(options, () => newInstance(options));
}

function newInstance(options: QuerydOptions): Shareable<Queryd> {
  const services = assemble(options);
  const { settings, recorder, sinks, findings, profile } = services;
  const { observers } = recorder;
  // The buffer is in order of finishing, which differs for concurrent statements.
  const held = (): Execution[] => profile.recent.toArray().sort((a, b) => a.startedAt - b.startedAt);
  const records = (executions: Execution[]): QueryRecord[] => {
    readMapsNow();
    return executions.map((execution) => toRecord(execution));
  };

  const review = (): void => {
    readMapsNow();
    observers.ask("review", true);
  };

  const queryd: Queryd = {
    getMetrics: () => records(held()),
    clearMetrics() {
      observers.ask("beforeClear");
      observers.ask("clear");
      recorder.stacks.clear();
    },
    getSummary: () => summarise(recorder, profile),
    getSlowestQueries(limit = 10) {
      aNumber(0)(limit, "the limit of getSlowestQueries");
      const slowestFirst = held().sort((a, b) => b.durationMs - a.durationMs);
      return records(slowestFirst.slice(0, limit));
    },
    getSlowQueries(thresholdMs = settings.slowQueryThresholdMs) {
      aNumber(0)(thresholdMs, "the threshold of getSlowQueries");
      return records(held().filter(({ durationMs }) => durationMs >= thresholdMs));
    },
    getFindings() {
      review();
      return printsAs(findings.findings(), printFindings);
    },
    subscribe(sink) {
      aSink(sink, "the sink given to subscribe");
      return sinks.subscribe(sink);
    },
    snapshot() {
      review();
      return takeSnapshot(recorder, profile, findings);
    },
    flush(timeoutMs = 2000) {
      aNumber(0, MAX_TIMER_MS)(timeoutMs, "the time limit of flush");
      readMapsNow();
      const pending = observers.ask("flush").filter((work) => work !== undefined);
      const upstream = pending.length > 0 ? Promise.all(pending) : undefined;
      return sinks.drain(timeoutMs, upstream).finally(() => observers.ask("onFlushed"));
    },
  };
  Object.defineProperty(queryd, SERVICES, { value: services });
  return { instance: queryd, warnOnce: (message) => recorder.coverage.warnOnce(message) };
}
