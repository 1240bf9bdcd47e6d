/** What a value, or a list of them, does in a statement. */
export interface Term {
  readonly role: "filter" | "set" | "insert" | "limit" | "offset" | "other";
  /** The column that it is compared with or stored in, where that is a plain column. */
  readonly column: string | undefined;
  /** `"="` is equality in a filter, and plain assignment in a write. An increment is `"other"`. */
  readonly operator: "=" | "in" | "range" | "other";
}

/** Where a value is found: at an index of the parameters, or in a span of the text. */
export type Slot = number | { readonly start: number; readonly end: number };

export interface SlottedTerm extends Term {
  readonly slots: Slot[];
}

/** A term with the values of one run. It never leaves the core. */
export interface Binding extends Term {
  readonly values: readonly unknown[];
}

/** The values of a run, term by term. Gives `undefined` if its parameters are not known. */
export function bind(
  terms: readonly SlottedTerm[],
  text: string,
  params: readonly unknown[] | undefined,
): Binding[] | undefined {
  const isKnown = (slot: Slot): boolean => typeof slot !== "number" || (slot >= 0 && slot < (params?.length ?? 0));
  if (!terms.every(({ slots }) => slots.every(isKnown))) return undefined;
  return terms.map(({ role, column, operator, slots }) => {
    const values = slots.map((slot) => (typeof slot === "number" ? params?.[slot] : literalAt(text, slot)));
    // `= ANY($1)`, and mysql2's `IN (?)`, take their list as one parameter.
    return { role, column, operator, values: operator === "in" ? values.flat() : values };
  });
}

function literalAt(text: string, { start, end }: Exclude<Slot, number>): string {
  return text[start] === "'" ? text.slice(start + 1, end - 1) : text.slice(start, end);
}
