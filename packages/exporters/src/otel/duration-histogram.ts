import type { Attributes, Histogram, Meter } from "@opentelemetry/api";
import type { QueryRecord } from "@queryd/core";

const MAX_ATTRIBUTE_SETS = 1000;
/** Those that the database conventions advise. The SDK's own are meant for milliseconds. */
const BOUNDARIES_SECONDS = [0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10];
/** The marks that the SDK and the conventions use for the same purpose. */
const OVERFLOW: Attributes = { "otel.metric.overflow": true };
const FAILED_OVERFLOW: Attributes = { ...OVERFLOW, "error.type": "_OTHER" };

/** `db.client.operation.duration`. Attribute sets past the cap are folded together, so that its totals stay exact. */
export class DurationHistogram {
  readonly #histogram: Histogram;
  readonly #knownSets = new Set<string>();

  constructor(meter: Meter) {
    this.#histogram = meter.createHistogram("db.client.operation.duration", {
      description: "Duration of database client operations.",
      unit: "s",
      advice: { explicitBucketBoundaries: BOUNDARIES_SECONDS },
    });
  }

  record(query: QueryRecord, attributes: Attributes): void {
    const overflow = query.error === undefined ? OVERFLOW : FAILED_OVERFLOW;
    this.#histogram.record(query.durationMs / 1000, this.#admits(attributes) ? attributes : overflow);
  }

  #admits(attributes: Attributes): boolean {
    const key = Object.values(attributes).join("\0");
    if (this.#knownSets.size < MAX_ATTRIBUTE_SETS) this.#knownSets.add(key);
    return this.#knownSets.has(key);
  }
}
