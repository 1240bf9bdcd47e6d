import type { Observation } from "../../findings/observation.ts";
import { count, plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { type Advice, advise } from "./advice/advise.ts";
import { printIndex } from "./advice/keys.ts";
import type { Signal } from "./signal.ts";

const PURPOSES = {
  filter: "to keep a few",
  join: "to join a few",
  sort: "to give the first few",
  extreme: "to find the least or greatest",
};

/** A plan that goes through `threshold` rows of a table or more, where an index would go through a few. */
export const missingIndex: Signal = {
  defaults: { threshold: 10_000 },
  checks: { threshold: aNumber(1) },
  fromPlan: true,
  create: ({ threshold }) => ({
    plan: async (view) => (await advise(view, threshold)).map(observe),
  }),
};

function observe(advice: Advice): Observation {
  const { index, sql, reason, parent, rowsRead, isEarly } = advice;
  const target = printIndex(index);
  const rows = isEarly ? "the whole table is" : `about ${plural(Math.round(rowsRead), "row")} are`;
  const purpose =
    reason === "cascade" ? `to follow its foreign key, for each row deleted from ${parent}` : PURPOSES[reason];
  const kind =
    index.method === "hash"
      ? `a hash index on ${target}: its values are too long for a b-tree`
      : `an index on ${target}`;
  return {
    ...(isEarly ? { severity: "info", lostMs: 0 } : { severity: "warning", explains: "statement" }),
    variant: target,
    message: `Missing index on ${target}: ${rows} read ${purpose}`,
    fix: { summary: `Create ${kind}. ${proofOf(advice)}`, sql },
    index,
  };
}

function proofOf({ cost, isEarly }: Advice): string {
  if (isEarly) return "This costs little yet, and the index is needed only if the table will grow.";
  return cost
    ? `Tried with HypoPG, it takes the planner's cost from ${count(cost.before)} to ${count(cost.after)}.`
    : "This is an estimate: the index has not been tried.";
}
