import type { Execution } from "../capture/execution.ts";

/** A transaction keeps the records of this many writes. Its tables are kept for all. */
const MAX_WRITES = 10_000;
const MAX_TABLES = 1000;
const MAX_SAVEPOINTS = 10_000;

interface Savepoint {
  readonly name: string;
  readonly writeCount: number;
  readonly tableCount: number;
}

/** What a transaction has written so far, less what its savepoints have undone. */
export class Writes {
  readonly executions: Execution[] = [];
  /** In the order of their first write, so that undoing is cutting the end off. */
  readonly tables: string[] = [];
  count = 0;
  /** The answer to one of its statements was not seen. */
  isUncertain = false;
  readonly #savepoints: Savepoint[] = [];

  get hasSavepoints(): boolean {
    return this.#savepoints.length > 0;
  }

  add(execution: Execution, tables: readonly string[]): void {
    if (this.count++ < MAX_WRITES) this.executions.push(execution);
    for (const table of tables) {
      if (this.tables.length < MAX_TABLES && !this.tables.includes(table)) this.tables.push(table);
    }
  }

  /** In MySQL a savepoint replaces one of the same name; elsewhere it hides it until it is released. */
  save(name: string, replaces: boolean): void {
    const savepoints = this.#savepoints;
    const index = replaces ? this.#indexOf(name) : -1;
    if (index !== -1) savepoints.splice(index, 1);
    else if (savepoints.length === MAX_SAVEPOINTS) savepoints.shift();
    savepoints.push({ name, writeCount: this.count, tableCount: this.tables.length });
  }

  release(name: string): void {
    const index = this.#indexOf(name);
    if (index !== -1) this.#savepoints.length = index;
  }

  rollBackTo(name: string): void {
    const index = this.#indexOf(name);
    const savepoint = this.#savepoints[index];
    if (savepoint === undefined) return;
    this.#savepoints.length = index + 1;
    this.count = savepoint.writeCount;
    this.executions.length = Math.min(this.count, MAX_WRITES);
    this.tables.length = savepoint.tableCount;
  }

  #indexOf(name: string): number {
    return this.#savepoints.findLastIndex((savepoint) => savepoint.name === name);
  }
}
