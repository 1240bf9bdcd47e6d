import { type Attributes, ROOT_CONTEXT, type Span, type Tracer, trace } from "@opentelemetry/api";
import { currentAsyncContext, type Finding, seenIn, withoutUndefined } from "@queryd/core";
import { codeAttributes } from "./conventions.ts";

const EVENT_NAME = "queryd.finding";

/** Puts each finding, as an event, in the trace of the request that it is about. */
export class FindingEvents {
  readonly #tracer: () => Tracer;
  /** For each scope, the span under which it first ran a statement. */
  readonly #firstSpans = new WeakMap<object, Span>();

  constructor(tracer: () => Tracer) {
    this.#tracer = tracer;
  }

  /** Call it in a statement's async context. */
  noteTrace(): void {
    const { scope } = currentAsyncContext();
    if (scope === undefined || this.#firstSpans.has(scope)) return;
    const span = trace.getActiveSpan();
    if (span !== undefined) this.#firstSpans.set(scope, span);
  }

  add(finding: Finding): void {
    const owner = this.#ownerOf(finding);
    if (owner?.isRecording()) {
      owner.addEvent(EVENT_NAME, attributesOf(finding));
      return;
    }
    // A plan can arrive after its request's span has ended, and an ended span takes no events.
    const parent = owner === undefined ? ROOT_CONTEXT : trace.setSpan(ROOT_CONTEXT, owner);
    const carrier = this.#tracer().startSpan(EVENT_NAME, {}, parent);
    carrier.addEvent(EVENT_NAME, attributesOf(finding));
    carrier.end();
  }

  // A finding that waited, for a plan or a pause, may be sent from another request's async context.
  #ownerOf(finding: Finding): Span | undefined {
    const { scope } = currentAsyncContext();
    if (scope?.context.requestId !== seenIn(finding).requestId) return undefined;
    const active = trace.getActiveSpan();
    const first = scope && this.#firstSpans.get(scope);
    return first === undefined || first.spanContext().traceId === active?.spanContext().traceId ? active : first;
  }
}

function attributesOf(finding: Finding): Attributes {
  return withoutUndefined({
    "queryd.finding.signal": finding.signal,
    "queryd.finding.severity": finding.severity,
    "queryd.finding.message": finding.message,
    "queryd.finding.count": finding.count,
    "queryd.finding.duration_ms": finding.durationMs,
    "queryd.finding.occurrences": finding.occurrences,
    "queryd.finding.fix.summary": finding.fix.summary,
    "queryd.finding.fix.code": finding.fix.code,
    "queryd.finding.fix.sql": finding.fix.sql,
    "db.query.text": finding.sql,
    "queryd.fingerprint": finding.fingerprint,
    "queryd.db_name": finding.dbName,
    "queryd.request_id": finding.requestId,
    "queryd.route": finding.route,
    // An attribute can be a list, but not of objects.
    "queryd.finding.routes.names": finding.routes?.map(({ route }) => route),
    "queryd.finding.routes.occurrences": finding.routes?.map(({ occurrences }) => occurrences),
    "queryd.finding.routes.lost_ms": finding.routes?.map(({ lostMs }) => lostMs),
    ...codeAttributes(finding),
  });
}
