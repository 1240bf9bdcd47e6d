import { endWait, type Fate, fateOf, type Sending } from "@queryd/core";
import type { CompiledQuery } from "kysely";

/**
 * After pg's `query_timeout` the server goes on with the statement, and the connection's next one waits behind it.
 * Kysely keeps its pg client private, but pg reads a statement's parameters only as it sends it, which shows its turn.
 */
export class Backlog {
  #isBusy = false;

  /** Gives the query to send. */
  watch(query: CompiledQuery, sending: Sending | undefined): CompiledQuery {
    if (!this.#isBusy) return query;
    const parameters = new Proxy(query.parameters, {
      get: (target, key): unknown => {
        if (key === "length" && this.#isBusy) {
          this.#isBusy = false;
          endWait(sending);
        }
        return Reflect.get(target, key);
      },
    });
    return { ...query, parameters };
  }

  fateOf(error: unknown, sending: Sending | undefined): Fate {
    const fate = fateOf(error);
    if (fate !== "running") return fate;
    if (this.#isBusy) {
      endWait(sending);
      return "unsent";
    }
    // Other drivers read the parameters at once, so nothing would be learnt.
    this.#isBusy = sending?.statement.dialect === "postgres";
    return fate;
  }
}
