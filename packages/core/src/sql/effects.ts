import { changedTables } from "./changed-tables.ts";
import type { Command } from "./command.ts";
import { endOfRoutine } from "./routine-body.ts";
import type { Shape } from "./shape.ts";
import type { TableSet } from "./table-set.ts";

/** An UPDATE or DELETE that the server will run. */
export interface RowChange {
  readonly verb: "UPDATE" | "DELETE";
  /** Where the verb stands in the text. */
  readonly offset: number;
  /** The tables that it changes, and where each stands in the text. Only MySQL's joined forms have several. */
  readonly targets: readonly { readonly table: string | undefined; readonly offset: number }[];
  /** If not, it changes one or more of them, and only the schema knows which. */
  readonly areTargetsCertain: boolean;
}

/** What a text does, as against what it only names, plans, or stores in a routine. */
export class Effects {
  changesSchema = false;
  readonly rowChanges: RowChange[] = [];
  readonly #shape: Shape;
  readonly #tables: TableSet;
  readonly #maxWritten: number;
  readonly #written = new Map<string, string>();
  #runs = true;
  /** Undefined once a body has run to the end of the text, which is not worth reading again. */
  #routineEnd: number | undefined = 0;
  #readTo = 0;

  constructor(shape: Shape, tables: TableSet, maxWritten: number) {
    this.#shape = shape;
    this.#tables = tables;
    this.#maxWritten = maxWritten;
  }

  get written(): readonly string[] {
    return Object.freeze([...new Set(this.#written.values())]);
  }

  startStatement(start: number, command: Command | undefined): void {
    const isStored = start < (this.#routineEnd ?? 0);
    this.#runs = !isStored && command?.inner !== "planned";
    this.changesSchema ||= this.#runs && command?.kind === "ddl";
    if (!isStored && this.#routineEnd !== undefined) this.#routineEnd = endOfRoutine(this.#shape, start);
  }

  /** `SELECT … INTO`. */
  createTable(): void {
    this.changesSchema ||= this.#runs;
  }

  write(first: number, last: number): string | undefined {
    if (!this.#runs) return undefined;
    const { key, name } = this.#tables.identify(first, last);
    if (this.#written.size < this.#maxWritten && !this.#written.has(key)) this.#written.set(key, name);
    return name;
  }

  changeRows(index: number, verb: RowChange["verb"]): void {
    // No server takes one change inside the table list of another, and reading both would not be linear.
    if (!this.#runs || index < this.#readTo) return;
    const { targets: names, isJoined, isCertain = true, end } = changedTables(this.#shape, index);
    this.#readTo = end;
    const targets = names
      .filter(({ first, last }) => !isJoined || !this.#tables.isCTE(first, last))
      .map(({ first, last }) => ({ table: this.write(first, last), offset: this.#shape.start(first) }));
    this.rowChanges.push({ verb, offset: this.#shape.start(index), targets, areTargetsCertain: isCertain });
  }
}
