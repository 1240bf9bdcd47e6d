import { runToReport } from "../../capture/trace.ts";
import type { Finding } from "../../records/finding.ts";
import { processWide } from "../../runtime/process-wide.ts";
import { currentAsyncContext } from "../../scope/async-context.ts";
import { Scope } from "../../scope/scope.ts";
import { Meter } from "./meter.ts";
import { countStrays, type Strays, stopCountingStrays } from "./strays.ts";

// Process-wide, since the assertion and the instances that it counts may come from different copies of queryd.
const meters = processWide("assertions", () => new WeakMap<Scope, Meter>());

/** Only an assertion's scope has one, which every instance charges. */
export function assertionMeterOf(scope: Scope): Meter | undefined {
  return scope.name === undefined ? undefined : meters.get(scope);
}

export interface Measurement<T> {
  readonly result: T;
  readonly meter: Meter;
  readonly findings: Finding[];
  readonly strays: Strays;
}

/** Like `trace`, for assertions: it counts as a budget does, so also the statements that get no record. */
export async function measure<T>(fn: (scope: Scope) => T): Promise<Measurement<Awaited<T>>> {
  const scope = new Scope({}, currentAsyncContext().scope, "assertion", "assertion");
  const meter = new Meter();
  meters.set(scope, meter);
  const strays = countStrays(scope);
  try {
    const { result, report } = await runToReport(scope, () => fn(scope));
    return { result, meter, findings: report.findings, strays };
  } finally {
    stopCountingStrays(scope);
    // A socket that was opened in the scope keeps it alive.
    meters.set(scope, new Meter());
  }
}
