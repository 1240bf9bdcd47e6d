import type { FixingAdapter, Observation } from "../../../findings/observation.ts";
import { type Call, toCalls } from "../../../loops/call.ts";
import type { FoundLoop } from "../../../loops/find-loops.ts";
import type { ScopeView } from "../../../loops/scope-view.ts";
import { count } from "../../../text/figures.ts";
import { withDiagnosis } from "./diagnosis.ts";

/** What a call that nests its writes well may still send: BEGIN, COMMIT, and a read and a write of each table. */
const NEEDED_STATEMENTS = 6;

/** The ORM calls that each sent `minStatements` or more, for a reason that their adapter can name, and are in none of `loops`. */
export function findSprawlingCalls({ history }: ScopeView, minStatements: number, loops: FoundLoop[]): Observation[] {
  const { runs } = history;
  if (runs.length < minStatements || !runs.some(({ sketch }) => sketch !== undefined)) return [];
  if (!runs.some(({ execution }) => execution.statement.writes)) return [];
  const looped = new Set(loops.flatMap(({ series }) => series.calls.map(({ lead }) => lead)));
  return toCalls(runs)
    .filter((call) => call.runs.length >= minStatements && !looped.has(call.lead))
    .flatMap((call) => observe(call) ?? []);
}

function observe({ runs, lead: { execution }, durationMs }: Call): Observation | undefined {
  const adapter: FixingAdapter = execution.client.adapter;
  const sketch = runs.find((run) => run.sketch !== undefined)?.sketch;
  const diagnosis = sketch === undefined ? undefined : adapter.diagnoseSprawl?.(sketch, execution.statement);
  if (diagnosis === undefined) return undefined;
  const surplusCount = [...new Set(runs.map(({ group }) => group))]
    .filter(({ latest }) => latest !== undefined && runs.includes(latest))
    .reduce((sum, group) => sum + group.surplusCount, 0);
  const statementCount = runs.length + surplusCount;
  const observation: Observation = {
    severity: "warning",
    message: `Write loop: one ${execution.operation} of ${execution.model} sends ${count(statementCount)} statements`,
    fix: diagnosis.fix,
    execution,
    count: statementCount,
    durationMs,
    lostMs: durationMs * (1 - NEEDED_STATEMENTS / runs.length),
  };
  return withDiagnosis(observation, diagnosis);
}
