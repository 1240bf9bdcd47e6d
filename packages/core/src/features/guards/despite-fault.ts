import { Execution } from "../../capture/execution.ts";
import type { Origin, Probe } from "../../capture/probe.ts";
import type { Dialect } from "../../records/dialect.ts";
import { currentAmbient } from "../../scope/ambient.ts";
import { statementOf } from "../../sql/language.ts";
import type { Statement } from "../../statement/statement.ts";

/** For a write that `Probe.prepare` failed on: the least execution whose start still passes the guards. */
export function prepareDespiteFault(
  probe: Probe,
  text: string,
  params: readonly unknown[] | undefined,
  origin: Origin | undefined,
): Execution | undefined {
  const statement = statementOrUnknown(text, probe.adapter.dialect);
  if (!statement.writes) return undefined;
  return new Execution(probe, statement, {
    text,
    params,
    paramTypes: undefined,
    ambient: origin?.ambient ?? currentAmbient(),
    sharedWith: origin?.sharedWith,
    stack: undefined,
    origin,
    watch: undefined,
    shape: undefined,
    rows: undefined,
    columns: undefined,
    tally: undefined,
    timer: probe,
    connection: undefined,
    charge: undefined,
    pausedAt: undefined,
    pausedMs: 0,
    loop: undefined,
  });
}

/** A text that cannot be analysed may be a write. */
function statementOrUnknown(text: string, dialect: Dialect): Statement {
  try {
    return statementOf(text, dialect);
  } catch {
    return {
      sql: "",
      fingerprint: "0".repeat(16),
      hash: 0,
      kind: "other",
      tables: [],
      written: [],
      writes: true,
      locks: false,
      multiple: false,
      truncated: true,
      hasLiterals: false,
      dialect,
    };
  }
}
