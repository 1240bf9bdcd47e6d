import type { Finding } from "../../records/finding.ts";
import { currentAmbient } from "../../scope/ambient.ts";
import { runToReport } from "../../scope/run.ts";
import { Scope } from "../../scope/scope.ts";
import { Meter } from "./meter.ts";

export interface Measurement<T> {
  readonly result: T;
  readonly meter: Meter;
  readonly findings: Finding[];
}

/** Like `trace`, for assertions: it counts as a budget does, so also the statements that get no record. */
export async function measure<T>(fn: () => T): Promise<Measurement<Awaited<T>>> {
  const scope = new Scope({}, currentAmbient().scope, "assertion");
  const meter = new Meter();
  scope.meter = meter;
  try {
    const { result, report } = await runToReport(scope, fn);
    return { result, meter, findings: report.findings };
  } finally {
    // A socket that was opened in the scope keeps it alive.
    scope.meter = new Meter();
  }
}
