import {
  BASELINE_FORMAT,
  checkShape,
  checkSnapshot,
  isObject,
  list,
  optional,
  parseJsonFile,
  record,
  text,
  wholeNumberWithin,
} from "@queryd/core";
import { type Input, readMerged } from "../io/inputs.ts";
import { toJson } from "../io/output.ts";
import { type Baseline, baselineIn, type Place } from "./baseline.ts";

const VERSION = 1;
const MAX_ROWS = 100_000;

export function baselineText({ findings, routes, unexplained }: Baseline): string {
  const ifAny = unexplained.length > 0 ? unexplained : undefined;
  return toJson({ format: BASELINE_FORMAT, version: VERSION, findings, routes, unexplained: ifAny });
}

/** A baseline's own file, or else any snapshots. */
export async function readBaseline(inputs: readonly Input[], name: string): Promise<Baseline> {
  const [first] = inputs;
  if (first?.bytes === undefined || first.folder !== undefined) return baselineIn(await readMerged(inputs));
  const json = parseJsonFile(await first.bytes(), name);
  if (!isObject(json) || json.format !== BASELINE_FORMAT) return baselineIn(checkSnapshot(json, name));
  if (json.version === VERSION) return checkBaseline(json, name);
  throw new Error(`${name} is a baseline of another version; this queryd reads version ${VERSION}`);
}

function checkBaseline(json: unknown, name: string): Baseline {
  const count = wholeNumberWithin(0, Number.MAX_SAFE_INTEGER, "a whole number of 0 or more");
  const label = optional(text);
  const place = { problem: text, file: label, line: optional(count), function: label, calledFrom: label, route: label };
  const reader = record<Baseline>({
    findings: list(record<Place>(place), MAX_ROWS),
    routes: list(record({ route: text, maxQueries: count }), MAX_ROWS),
    unexplained: (value) => optional(list(text, MAX_ROWS))(value) ?? [],
  });
  return checkShape(reader, json, name);
}
