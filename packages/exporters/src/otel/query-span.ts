import { type Attributes, SpanKind, SpanStatusCode, type Tracer } from "@opentelemetry/api";
import { type QueryRecord, withoutUndefined } from "@queryd/core";
import { codeAttributes } from "./conventions.ts";

/** A sink runs in its statement's async context, so the active span is the one under which the statement began. */
export function recordSpan(tracer: Tracer, query: QueryRecord, shared: Attributes): void {
  const { timestamp, durationMs, error, rowCount, poolWaitMs } = query;
  const attributes: Attributes = { ...shared, "db.query.text": query.sql };
  const name = String(attributes["db.query.summary"] ?? attributes["db.system.name"]);
  const span = tracer.startSpan(name, { kind: SpanKind.CLIENT, startTime: timestamp, attributes });
  if (span.isRecording()) {
    span.setAttributes(
      withoutUndefined({
        "queryd.fingerprint": query.fingerprint,
        "queryd.row_count": rowCount,
        "queryd.pool_wait_ms": poolWaitMs,
        "queryd.model": query.model,
        "queryd.operation": query.operation,
        "queryd.request_id": query.requestId,
        "queryd.route": query.route,
        "queryd.step": query.step,
        ...codeAttributes(query),
      }),
    );
    if (error !== undefined) span.setStatus({ code: SpanStatusCode.ERROR, message: error.message });
  }
  span.end(timestamp + durationMs);
}
