import type { Observation } from "../../findings/observation.ts";
import { count, plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { type Advice, advise } from "./advice/advise.ts";
import { printKey } from "./advice/keys.ts";
import type { Signal } from "./signal.ts";

const PURPOSES = { filter: "to keep a few", join: "to join a few", sort: "to give the first few" };

/** A plan that goes through `threshold` rows of a table or more, where an index would go through a few. */
export const missingIndex: Signal = {
  defaults: { threshold: 10_000 },
  checks: { threshold: aNumber(1) },
  fromPlan: true,
  create: ({ threshold }) => ({
    plan: async (view) => (await advise(view, threshold)).map(observe),
  }),
};

function observe({ index, sql, reason, rowsRead, cost }: Advice): Observation {
  const target = `${index.table} (${index.keys.map(printKey).join(", ")})`;
  const proof = cost
    ? `Tried with HypoPG, it takes the planner's cost from ${count(cost.before)} to ${count(cost.after)}.`
    : "This is an estimate: the index has not been tried.";
  return {
    severity: "warning",
    explains: "statement",
    variant: target,
    message: `Missing index on ${target}: about ${plural(Math.round(rowsRead), "row")} are read ${PURPOSES[reason]}`,
    fix: { summary: `Create an index on ${target}. ${proof}`, sql },
    index,
  };
}
