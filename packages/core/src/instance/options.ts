import { aRequestBudget, type RequestBudget } from "../features/budgets/budget-options.ts";
import { Budgets } from "../features/budgets/budgets.ts";
import type { CustomSignal } from "../features/custom-signals/custom-signals.ts";
import {
  type ExplainOptions,
  type ExplainSettings,
  someExplainOptions,
  toExplainSettings,
} from "../features/explain/explain-options.ts";
import { type GuardOptions, someGuardOptions } from "../features/guards/guard-options.ts";
import { type SignalOptions, someSignalOptions } from "../features/signals/signal-options.ts";
import { Timeouts } from "../features/timeouts/timeouts.ts";
import { anIgnoreRule, compileIgnore, type IgnoreRule } from "../findings/ignore.ts";
import type { Sighting } from "../findings/sighting.ts";
import { toLabel } from "../scope/context.ts";
import { aSink, hasSinkMethod, SINK_METHODS, type Sink } from "../sinks/sink.ts";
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

/** The options are themselves a sink: `onSlowQuery` and its siblings can be given here. */
export interface QuerydOptions extends Sink {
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
  /** What one request or job may spend, such as `{ maxQueries: 80, routes: { "GET /feed": { maxQueries: 10 } } }`. */
  requestBudget?: RequestBudget | undefined;
  /** Thresholds and off switches, such as `{ n_plus_one: { threshold: 10 }, overfetching: false }`. */
  signals?: SignalOptions | undefined;
  /** Signals of your own: a scope's report in, findings out. */
  customSignals?: readonly CustomSignal[] | undefined;
  /** Findings to leave out, such as `[{ signal: "n_plus_one", file: "scripts/**" }]`. */
  ignore?: readonly IgnoreRule[] | undefined;
  /** Asks the database for the plans of slow statements, and advises on them. Default: false. */
  explain?: boolean | ExplainOptions | undefined;
  /** Statements to refuse before they are sent, such as `{ requireWhere: true }`. Each guard is off unless named. */
  guards?: GuardOptions | undefined;
  /** With no sink and no callback, queryd reports on stderr. `[]` is silent. */
  sinks?: readonly Sink[] | undefined;
  /** Receives what a sink, a callback or queryd itself threw. Default: a rate-limited line on stderr. */
  onInternalError?(error: unknown): unknown;
}

/** The options, checked and with their defaults. */
export interface Settings {
  readonly slowQueryThresholdMs: number;
  readonly maxMetrics: number;
  readonly dbName: string | undefined;
  readonly enabled: boolean;
  readonly sampleRate: number;
  readonly captureParams: NonNullable<QuerydOptions["captureParams"]>;
  readonly callsites: NonNullable<QuerydOptions["callsites"]>;
  readonly budgets: Budgets | undefined;
  readonly timeouts: Timeouts | undefined;
  readonly signals: SignalOptions;
  readonly customSignals: readonly CustomSignal[];
  readonly ignores: (sighting: Sighting) => boolean;
  readonly explain: ExplainSettings | undefined;
  readonly guards: GuardOptions;
  /** Tells the developer of an option that cannot do its job. */
  readonly warn: (message: string) => void;
  readonly sinks: readonly Sink[];
  readonly onInternalError: (error: unknown) => unknown;
}

const CHECKS: Record<keyof QuerydOptions, Check> = {
  slowQueryThresholdMs: aNumber(0),
  maxMetrics: aWholeNumber(0, 10_000_000),
  dbName: aString,
  enabled: aBoolean,
  sampleRate: aNumber(0, 1),
  captureParams: expecting("true, false or a function", (value) => ["boolean", "function"].includes(typeof value)),
  callsites: oneOf("auto", "always", "off"),
  requestBudget: aRequestBudget,
  signals: someSignalOptions,
  customSignals: anArrayOf(aFunction),
  ignore: anArrayOf(anIgnoreRule),
  explain: someExplainOptions,
  guards: someGuardOptions,
  sinks: anArrayOf(aSink),
  onInternalError: aFunction,
  ...SINK_METHODS,
};

export function toSettings(options: QuerydOptions): Settings {
  fields(CHECKS)(options, "options");
  const sinks = [...(hasSinkMethod(options) ? [options] : []), ...(options.sinks ?? [])];
  const silent = sinks.length === 0 && options.sinks !== undefined;
  const { slowQueryThresholdMs = 200 } = options;
  return {
    slowQueryThresholdMs,
    maxMetrics: options.maxMetrics ?? 1000,
    dbName: toLabel(options.dbName),
    enabled: options.enabled ?? true,
    sampleRate: options.sampleRate ?? 1,
    captureParams: options.captureParams ?? false,
    callsites: options.callsites ?? "auto",
    budgets: options.requestBudget && new Budgets(options.requestBudget),
    timeouts: options.guards?.timeoutMs ? new Timeouts(options.guards.timeoutMs, options.guards.mode) : undefined,
    signals: options.signals ?? {},
    customSignals: [...(options.customSignals ?? [])],
    ignores: compileIgnore(options.ignore ?? []),
    explain: toExplainSettings(options.explain, slowQueryThresholdMs),
    guards: { ...options.guards },
    warn: silent ? (): void => {} : (message): void => console.warn(`[queryd] ${message}`),
    sinks: sinks.length > 0 || silent ? sinks : [stderrSink()],
    onInternalError: options.onInternalError?.bind(options) ?? (silent ? () => {} : stderrErrorReporter()),
  };
}
