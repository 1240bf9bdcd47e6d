import { type MeterProvider, metrics, type TracerProvider, trace } from "@opentelemetry/api";
import { aBoolean, aString, DATABASE, fields, type QueryRecord, type Sink, UNSAMPLED, withMethod } from "@queryd/core";
import { databaseAttributes } from "./conventions.ts";
import { DurationHistogram } from "./duration-histogram.ts";
import { FindingEvents } from "./finding-events.ts";
import { recordSpan } from "./query-span.ts";

export interface OtelSinkOptions {
  /** A client span for each statement. Default `true`; switch it off if the driver is traced already. */
  spans?: boolean;
  /** The `db.client.operation.duration` histogram. Default `true`. */
  metrics?: boolean;
  /** The `db.namespace` of a client that does not tell which database it connects to. */
  namespace?: string;
  /** Default: the global one. */
  tracerProvider?: TracerProvider;
  /** Default: the global one. */
  meterProvider?: MeterProvider;
}

const INSTRUMENTATION_SCOPE = "queryd";

const checkOptions = fields({
  spans: aBoolean,
  metrics: aBoolean,
  namespace: aString,
  tracerProvider: withMethod("getTracer", "a TracerProvider"),
  meterProvider: withMethod("getMeter", "a MeterProvider"),
});

/**
 * Sends statements to OpenTelemetry as client spans and a duration histogram, and findings as span events.
 *
 * ```ts
 * createQueryd({ sinks: [otelSink()] });
 * ```
 */
export function otelSink(options: OtelSinkOptions = {}): Sink {
  checkOptions(options, "otelSink's options");
  const { spans: wantsSpans = true, metrics: wantsMetrics = true, namespace, tracerProvider, meterProvider } = options;
  const tracer = following(
    () => tracerProvider ?? trace.getTracerProvider(),
    (provider) => provider.getTracer(INSTRUMENTATION_SCOPE),
  );
  const histogram = following(
    () => meterProvider ?? metrics.getMeterProvider(),
    (provider) => new DurationHistogram(provider.getMeter(INSTRUMENTATION_SCOPE)),
  );
  const events = new FindingEvents(tracer);

  return {
    ...{ [DATABASE]: true },
    ...(wantsMetrics && { [UNSAMPLED]: true }),
    onQuery(query: QueryRecord, isSampled = true): void {
      events.noteTrace();
      if (!wantsMetrics && !wantsSpans) return;
      const attributes = databaseAttributes(query, namespace);
      if (wantsMetrics) histogram().record(query, attributes);
      if (wantsSpans && isSampled) recordSpan(tracer(), query, attributes);
    },
    onFinding: (finding) => events.add(finding),
  };
}

/** The SDK may start after the sink is made, and a meter that was taken before then stays mute for good. */
function following<Provider, Tool>(current: () => Provider, create: (provider: Provider) => Tool): () => Tool {
  let latest: { provider: Provider; tool: Tool } | undefined;
  return () => {
    const provider = current();
    if (latest === undefined || latest.provider !== provider) latest = { provider, tool: create(provider) };
    return latest.tool;
  };
}
