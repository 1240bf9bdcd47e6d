import type { Diagnosis } from "../../../capture/adapter.ts";
import type { Execution } from "../../../capture/execution.ts";
import type { LiveData } from "../../../capture/live-data.ts";
import type { Observation } from "../../../findings/observation.ts";

/** What the ORM call behind a run says of a signal's finding. */
export function diagnose(signal: string, execution: Execution, { origin, text }: LiveData): Diagnosis | undefined {
  try {
    return origin?.diagnose?.({ signal, statement: execution.statement, rowCount: execution.rowCount ?? 0, text });
  } catch (error) {
    execution.client.recorder.reportError(error);
    return undefined;
  }
}

export function withDiagnosis(observation: Observation, diagnosis: Diagnosis | undefined): Observation {
  if (diagnosis === undefined) return observation;
  const { cause, fix } = diagnosis;
  const message = cause ? `${observation.message}, because ${cause}` : observation.message;
  return { ...observation, message, fix, lateFix: () => fix };
}
