import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import type { Outline } from "../../statement/outline.ts";
import type { Slot } from "../../statement/term.ts";
import { count } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { isRead } from "./evidence/tables.ts";
import type { Inspector, Signal } from "./signal.ts";

/** A page that begins `threshold` rows in, or further. */
export const largeOffset: Signal = {
  defaults: { threshold: 10_000 },
  checks: { threshold: aNumber(1) },
  create: ({ threshold }) => ({
    watch(statement, outline): Inspector | undefined {
      if (outline === undefined || !isRead(statement)) return undefined;
      const slot = offsetSlotOf(outline);
      return slot === undefined ? undefined : inspector(threshold, distanceFromEnd(slot, outline));
    },
  }),
};

function inspector(threshold: number, fromEnd: number | undefined): Inspector {
  return (execution, live) => {
    // With no row back, the table may be far shorter than the offset.
    if (execution.rowCount === 0) return undefined;
    if (fromEnd !== undefined && toNumber(live.params?.at(-fromEnd)) < threshold) return undefined;
    if (offsetOf(execution, live) < threshold) return undefined;
    return {
      severity: "warning",
      explains: "run",
      // The offset itself is a value.
      message: `Large offset: ${count(threshold)} rows or more of ${subjectOf(execution)} are read and thrown away to reach one page`,
      fix: {
        summary:
          "Page by key: filter on the ORDER BY columns, from the last row of the page before, and drop the OFFSET. The order must end in a unique column, and rows with NULL in it need a filter of their own.",
      },
    };
  };
}

function offsetSlotOf({ terms }: Outline): Slot | undefined {
  return terms.findLast(({ role }) => role === "offset")?.slots[0];
}

/** Counted from the end, a parameter keeps its place however long the IN lists before it grow, so no text need be read. */
function distanceFromEnd(slot: Slot, { terms }: Outline): number | undefined {
  if (typeof slot !== "number") return undefined;
  const indexes = terms.flatMap(({ slots }) => slots).filter((other) => typeof other === "number");
  return Math.max(...indexes) + 1 - slot;
}

function offsetOf(execution: Execution, { text, params }: LiveData): number {
  const outline = execution.outline(text);
  const slot = outline && offsetSlotOf(outline);
  if (slot === undefined) return 0;
  return toNumber(typeof slot === "number" ? params?.[slot] : text.slice(slot.start, slot.end));
}

function toNumber(value: unknown): number {
  return typeof value === "number" || typeof value === "string" || typeof value === "bigint" ? Number(value) || 0 : 0;
}
