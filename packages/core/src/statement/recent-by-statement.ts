import type { Statement } from "./statement.ts";

const SIZE = 256;

/** A small table in front of a map by fingerprint. A hit costs a fifth of that map's look-up, and a collision only a miss. */
export class RecentByStatement<Value> {
  readonly #statements = new Array<Statement | undefined>(SIZE).fill(undefined);
  readonly #values = new Array<Value | undefined>(SIZE).fill(undefined);

  get(statement: Statement): Value | undefined {
    const index = statement.hash & (SIZE - 1);
    return this.#statements[index] === statement ? this.#values[index] : undefined;
  }

  set<Given extends Value | undefined>(statement: Statement, value: Given): Given {
    const index = statement.hash & (SIZE - 1);
    this.#statements[index] = statement;
    this.#values[index] = value;
    return value;
  }
}
