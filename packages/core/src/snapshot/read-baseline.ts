import { BASELINE_FORMAT, BASELINE_VERSION, type Baseline, type Place } from "../records/baseline.ts";
import type { Snapshot } from "../records/snapshot.ts";
import { isObject } from "../validate/checks.ts";
import { BadSnapshot, checkShape, checkSnapshot, parseJsonFile } from "./read-snapshot.ts";
import { list, optional, record, text, wholeNumberWithin } from "./readers.ts";

const MAX_ROWS = 100_000;

const count = wholeNumberWithin(0, Number.MAX_SAFE_INTEGER, "a whole number of 0 or more");
const label = optional(text);

const baselineReader = record<Baseline>({
  findings: list(
    record<Place>({
      problem: text,
      file: label,
      line: optional(count),
      function: label,
      calledFrom: label,
      route: label,
    }),
    MAX_ROWS,
  ),
  routes: list(record({ route: text, maxQueries: count }), MAX_ROWS),
  unexplained: (value) => optional(list(text, MAX_ROWS))(value) ?? [],
});

/** Reads a baseline's file, which may also hold a snapshot. `name` is what an error calls it. */
export function readBaselineOrSnapshot(bytes: Uint8Array, name: string): Baseline | Snapshot {
  const json = parseJsonFile(bytes, name);
  if (!isObject(json) || json.format !== BASELINE_FORMAT) return checkSnapshot(json, name);
  if (json.version === BASELINE_VERSION) return checkShape(baselineReader, json, name);
  if (!Number.isInteger(json.version)) throw new BadSnapshot(name, `is damaged: version must be ${BASELINE_VERSION}`);
  throw new BadSnapshot(name, `is a baseline of another version; this queryd reads version ${BASELINE_VERSION}`);
}
