import { openImplicitTransaction, type Sending } from "@queryd/core";
import type { Passage } from "./backends.ts";

/** The implicit transaction of version 4's `sql.batch`, whose statements are answered before they are committed. */
export class Batch {
  readonly #controlsItself: boolean;
  #end: ((isKept: boolean) => void) | undefined;

  constructor(parts: readonly (Sending | undefined)[]) {
    this.#controlsItself = parts.some((part) => part?.statement.kind === "transaction");
  }

  /** Give it the passage of the first statement. */
  openedBy(passage: Passage): Passage {
    if (this.#controlsItself) return passage;
    return {
      attach: (query, sending): void => {
        passage.attach(query, sending);
        this.#end = sending && openImplicitTransaction(sending);
      },
      detach: () => passage.detach(),
    };
  }

  end(isKept: boolean): void {
    this.#end?.(isKept);
    this.#end = undefined;
  }
}
