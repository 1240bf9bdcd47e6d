import { count } from "../../text/figures.ts";
import { aNumber, anArrayOf, aString } from "../../validate/checks.ts";
import { isRead, usesTable } from "./evidence/tables.ts";
import type { Inspector, Signal } from "./signal.ts";

/** A read of one of `tables` that returned nothing, `threshold` times in a row. */
export const unexpectedEmpty: Signal<{ threshold: number; tables: readonly string[] }> = {
  defaults: { threshold: 1, tables: [] },
  checks: { threshold: aNumber(1), tables: anArrayOf(aString) },
  create: ({ threshold, tables }) => ({
    watch(statement): Inspector | undefined {
      const table = isRead(statement) ? tables.find((name) => usesTable(statement, name)) : undefined;
      if (table === undefined) return undefined;
      let streak = 0;
      return ({ rowCount }) => {
        streak = rowCount === 0 ? streak + 1 : 0;
        if (streak < threshold) return undefined;
        return {
          severity: "warning",
          message: `Unexpected empty result: a read of ${table} returned no rows${streak > 1 ? `, ${count(streak)} times in a row` : ""}`,
          fix: {
            summary:
              "Check the filter, that the table was seeded, and that no row-level security policy hides its rows from this role.",
          },
          lostMs: 0,
        };
      };
    },
  }),
};
