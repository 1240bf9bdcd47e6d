import { BASELINE_FORMAT, BASELINE_VERSION, type Baseline, readBaselineOrSnapshot } from "@queryd/core";
import { type Input, readMerged } from "../io/inputs.ts";
import { toJson } from "../io/output.ts";
import { baselineIn } from "./baseline.ts";

export function baselineText({ findings, routes, unexplained }: Baseline): string {
  const ifAny = unexplained.length > 0 ? unexplained : undefined;
  return toJson({ format: BASELINE_FORMAT, version: BASELINE_VERSION, findings, routes, unexplained: ifAny });
}

/** A baseline's own file, or else any snapshots. */
export async function readBaseline(inputs: readonly Input[], name: string): Promise<Baseline> {
  const [first] = inputs;
  if (first?.bytes === undefined || first.folder !== undefined) return baselineIn(await readMerged(inputs));
  const content = readBaselineOrSnapshot(await first.bytes(), name);
  return "format" in content ? baselineIn(content) : content;
}
