import { matchingGlobs } from "../callsite/glob.ts";
import type { Settings } from "../capture/recorder.ts";
import { anIgnoreRule, type IgnoreRule } from "../findings/ignore.ts";
import { toLabel } from "../scope/context.ts";
import { aSink, hasSinkMethod, SINK_METHODS, type Sink } from "../sinks/sink.ts";
import { callSafely } from "../sinks/sink-queue.ts";
import { stderrErrorReporter, stderrSink } from "../sinks/stderr.ts";
import {
  aBoolean,
  aFunction,
  aNumber,
  anArrayOf,
  aString,
  aWholeNumber,
  type Check,
  expecting,
  fields,
  oneOf,
} from "../validate/checks.ts";
import { FEATURES, type FeatureOptions } from "./all-features.ts";

/** The options are themselves a sink: `onSlowQuery` and its siblings can be given here. */
export interface QuerydOptions extends Sink, FeatureOptions {
  /** A process has one instance of each name, whichever bundle or reload asks for it. The first call's options hold. */
  name?: string | undefined;
  /** A statement that takes this long or longer is slow. Default: 200. */
  slowQueryThresholdMs?: number | undefined;
  /** How many records `getMetrics()` holds. Default: 1,000. */
  maxMetrics?: number | undefined;
  /** A name for the database, put on every record. */
  dbName?: string | undefined;
  /** With `false`, adapters hook nothing and nothing is recorded. Default: true. */
  enabled?: boolean | undefined;
  /** The share of scopes whose records are kept, from 0 to 1. Totals, slow and failed queries are always kept. Default: 1. */
  sampleRate?: number | undefined;
  /** Puts parameters on records, where every sink sees them. A function may redact them first. Default: false. */
  captureParams?: boolean | ((params: readonly unknown[]) => readonly unknown[]) | undefined;
  /** `"auto"`, the default, finds the source line where a slow query or a finding needs one. */
  callsites?: "auto" | "always" | "off" | undefined;
  /** Globs for your own query helpers, such as `["src/db/**"]`. The call site is then the line that calls them. */
  skipFrames?: readonly string[] | undefined;
  /** Findings to leave out, such as `[{ signal: "n_plus_one", file: "scripts/**" }]`. */
  ignore?: readonly IgnoreRule[] | undefined;
  /** With no sink and no callback, queryd reports on stderr. `[]` is silent. */
  sinks?: readonly Sink[] | undefined;
  /** Receives what a sink, a callback or queryd itself threw. Default: a rate-limited line on stderr. */
  onInternalError?(error: unknown): unknown;
}

const CHECKS: Record<Exclude<keyof QuerydOptions, keyof FeatureOptions>, Check> = {
  slowQueryThresholdMs: aNumber(0),
  maxMetrics: aWholeNumber(0, 10_000_000),
  name: expecting("a string that is not empty", (value) => typeof value === "string" && value !== ""),
  dbName: aString,
  enabled: aBoolean,
  sampleRate: aNumber(0, 1),
  captureParams: expecting("true, false or a function", (value) => ["boolean", "function"].includes(typeof value)),
  callsites: oneOf("auto", "always", "off"),
  skipFrames: anArrayOf(aString),
  ignore: anArrayOf(anIgnoreRule),
  sinks: anArrayOf(aSink),
  onInternalError: aFunction,
  ...SINK_METHODS,
};

/** Throws for a bad option, whether it is the core's own or a feature's. */
export function checkOptions(options: QuerydOptions): void {
  const checks: Record<string, Check> = { ...CHECKS };
  const shared: Record<string, Record<string, Check>> = {};
  for (const feature of FEATURES) {
    for (const [name, check] of Object.entries<Check | Record<string, Check>>(feature.checks)) {
      if (typeof check !== "function") shared[name] = { ...shared[name], ...check };
      checks[name] = typeof check === "function" ? check : fields(shared[name] ?? {});
    }
  }
  fields(checks)(options, "options");
}

export function toSinks(options: QuerydOptions): readonly Sink[] {
  const sinks = [...(hasSinkMethod(options) ? [options] : []), ...(options.sinks ?? [])];
  return sinks.length > 0 || options.sinks !== undefined ? sinks : [stderrSink()];
}

export function toSettings(options: QuerydOptions, isSilent: boolean): Settings {
  const onInternalError = options.onInternalError?.bind(options) ?? (isSilent ? ignore : stderrErrorReporter());
  return {
    enabled: options.enabled ?? true,
    slowQueryThresholdMs: options.slowQueryThresholdMs ?? 200,
    dbName: toLabel(options.dbName),
    sampleRate: options.sampleRate ?? 1,
    captureParams: options.captureParams ?? false,
    callsites: options.callsites ?? "auto",
    frameRules: { isWrapper: options.skipFrames?.length ? matchingGlobs(options.skipFrames) : undefined },
    isSilent,
    warn: isSilent ? ignore : (message): void => console.warn(`[queryd] ${message}`),
    // A failure of `onInternalError` itself has nowhere left to go.
    reportError: (error): void => void callSafely(() => onInternalError(error), ignore),
  };
}

function ignore(): void {}
