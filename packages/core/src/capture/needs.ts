/** What adapters must do for an observer, beyond reporting statements. Each costs something, so is off unless asked for. */
export interface Needs {
  /** `Sending.start` may throw, or report that it would have. */
  refusals: boolean;
  /** Each start in a scope is counted, so none may be made on a guess. */
  exactStarts: boolean;
  /** Statements are cancelled at their time limit. */
  cancels: boolean;
  /** A connection may be borrowed for plans. */
  plans: boolean;
  /** It matters whether the pool could spare a second one meanwhile. */
  spareConnection: boolean;
}

export function mergeNeeds(all: readonly (Partial<Needs> | undefined)[]): Needs {
  const isNeeded = (need: keyof Needs): boolean => all.some((needs) => needs?.[need]);
  return {
    refusals: isNeeded("refusals"),
    exactStarts: isNeeded("exactStarts"),
    cancels: isNeeded("cancels"),
    plans: isNeeded("plans"),
    spareConnection: isNeeded("spareConnection"),
  };
}
