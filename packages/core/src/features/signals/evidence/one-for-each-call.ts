import type { Observation } from "../../../findings/observation.ts";
import { groupBy } from "../../../runtime/group-by.ts";
import { plural } from "../../../text/figures.ts";

/**
 * Under a driver's hook, one call of an ORM shows as several statements, such as an entity and its relations. Those that
 * come as often from the same place and caller are one problem, which the first to run stands for.
 */
export function oneForEachCall(observations: readonly Observation[]): Observation[] {
  return groupBy(observations, (observation) => stackOf(observation) ?? observation).map((same) => {
    if (same.length === 1) return same[0];
    const [first] = same.sort((a, b) => (a.execution?.startedAt ?? 0) - (b.execution?.startedAt ?? 0));
    const total = (figure: "count" | "durationMs" | "lostMs"): number =>
      same.reduce((sum, observation) => sum + (observation[figure] ?? 0), 0);
    return {
      ...first,
      message: `${first.message}. That call repeats ${plural(same.length - 1, "other statement")} too`,
      count: total("count"),
      durationMs: total("durationMs"),
      lostMs: total("lostMs"),
    };
  });
}

function stackOf({ callsite, callers = [], count, execution }: Observation): string | undefined {
  // An ORM's own hook has already told its calls apart.
  if (callsite === undefined || execution?.operation !== undefined) return undefined;
  // Further out, a call's first statement has the frames that called it, and the others have those that await it.
  const [caller] = callers;
  return `${count} ${callsite.line}:${callsite.column} ${caller?.line} ${callsite.file} ${caller?.file}`;
}
