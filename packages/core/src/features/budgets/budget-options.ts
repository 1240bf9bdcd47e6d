import { aNumber, anObject, type Check, expecting, fields, oneOf } from "../../validate/checks.ts";

/** What one scope may spend. Transaction control is free. */
export interface QueryBudget {
  /** Statements, failed ones included. 0 allows none. */
  maxQueries?: number | undefined;
  /** The sum of their durations. */
  maxTotalDurationMs?: number | undefined;
}

export interface RequestBudget extends QueryBudget {
  /** `"throw"` also refuses each statement past the limit, with the code `QUERYD_BUDGET`. Default: `"report"`. */
  mode?: "report" | "throw" | undefined;
  /** By route, or by the name of a `trace`. A limit that is left out is the default one, and `Infinity` lifts it. */
  routes?: Record<string, QueryBudget> | undefined;
}

const LIMITS = {
  maxQueries: expecting(
    "a whole number of 0 or more",
    (value) => value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && (value as number) >= 0),
  ),
  maxTotalDurationMs: aNumber(0),
};

export const aQueryBudget: Check = fields(LIMITS);

export const aRequestBudget: Check = fields({
  ...LIMITS,
  mode: oneOf("report", "throw"),
  routes(value, name) {
    anObject(value, name);
    for (const [route, budget] of Object.entries(value as object)) {
      aQueryBudget(budget, `${name}[${JSON.stringify(route)}]`);
    }
  },
});
