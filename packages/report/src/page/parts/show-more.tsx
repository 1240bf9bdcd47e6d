import { count } from "@queryd/core/browser";
import type { VNode } from "preact";
import { useRemembered } from "../state/use-place.ts";

/** The first rows of a list, and the button that shows more. A long list is never drawn whole unasked. */
export function useFirst<Row>(rows: readonly Row[], pageSize: number, name?: string): [Row[], VNode | undefined] {
  const [limit, setLimit] = useRemembered(name && `${name} limit`, pageSize);
  const more = (
    <p class="more">
      Showing {count(limit)} of {count(rows.length)}
      <button type="button" onClick={() => setLimit(limit + pageSize)}>
        Show more
      </button>
    </p>
  );
  return [rows.slice(0, limit), rows.length > limit ? more : undefined];
}

/** Pairs each row with a key that is its own, even where two rows have the same identity. */
export function keyed<Row>(rows: readonly Row[], identityOf: (row: Row) => string): [key: string, row: Row][] {
  const seen = new Map<string, number>();
  return rows.map((row) => {
    const identity = identityOf(row);
    const repeat = seen.get(identity) ?? 0;
    seen.set(identity, repeat + 1);
    return [`${repeat} ${identity}`, row];
  });
}
