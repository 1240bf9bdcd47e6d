import { blockOpenedBy, controlsOf, type Sending, type TransactionBlock } from "@queryd/core";

/** MySQL's SET TRANSACTION comes before its BEGIN, which is then sent from another function. */
export function mayOpen({ statement }: Sending, text: string): boolean {
  const does = controlsOf(statement, text).at(-1)?.does;
  return does === "begin" || does === "nothing";
}

/**
 * Marks the code that runs inside one connection's transactions. No hook is shown a transaction's callback, but Kysely
 * calls it from the async function that sends BEGIN, so a mark made at that moment reaches it, and not its caller.
 */
export class Blocks {
  #current: TransactionBlock | undefined;

  /**
   * Call it for transaction control, once that is on its way: a driver's hook must still find the context unchanged.
   * Follow the promise that it gives in place of `sent`.
   */
  notice<Result>(sending: Sending, text: string, sent: Promise<Result>): Promise<Result> {
    const does = controlsOf(sending.statement, text).at(-1)?.does;
    if (does === "commit" || does === "rollback") this.end();
    if (!mayOpen(sending, text)) return sent;
    if (this.#current === undefined) {
      this.#current = blockOpenedBy(sending);
      this.#current.enter();
    }
    if (does !== "begin") return sent;
    const block = this.#current;
    return sent.then(
      (result) => {
        block.start();
        return result;
      },
      (error: unknown) => {
        block.end();
        throw error;
      },
    );
  }

  end(): void {
    this.#current?.end();
    this.#current = undefined;
  }
}
