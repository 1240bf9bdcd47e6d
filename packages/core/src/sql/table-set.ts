import { detach } from "../text/detach.ts";
import { Lexeme } from "./lexeme.ts";
import type { Shape } from "./shape.ts";
import { unquote } from "./unquote.ts";

export const MAX_TABLES = 256;
/** Above the longest `catalog.schema.table` that Postgres or MySQL allows. */
export const MAX_TABLE_NAME_LENGTH = 200;

interface Table {
  readonly name: string;
  readonly firstToken: number;
  isTarget: boolean;
}

/** The tables that a text names, in order, told apart from the CTEs in scope where each name stands. */
export class TableSet {
  /** Whether a table was left out, or a name cut short. */
  overflowed = false;
  readonly #shape: Shape;
  readonly #tables = new Map<string, Table>();
  /** The CTEs in scope, innermost last. */
  readonly #ctes: { readonly key: string; readonly depth: number }[] = [];
  #cteKeys: Set<string> | undefined;

  constructor(shape: Shape) {
    this.#shape = shape;
  }

  get isEmpty(): boolean {
    return this.#tables.size === 0;
  }

  /** Adds the name from token `first` to `last`. What a statement writes to is a table even if a CTE has its name. */
  add(first: number, last: number, isTarget: boolean): void {
    if (!isTarget && this.isCTE(first, last)) return;
    const { key, name } = this.#read(first, last);
    const known = this.#tables.get(key);
    if (known !== undefined) {
      known.isTarget ||= isTarget;
      return;
    }
    this.overflowed ||= name.length > MAX_TABLE_NAME_LENGTH || this.#tables.size === MAX_TABLES;
    if (this.#tables.size === MAX_TABLES) return;
    this.#tables.set(key, { name: detach(name.slice(0, MAX_TABLE_NAME_LENGTH)), firstToken: first, isTarget });
  }

  /** From here until `depth` is left, the name at `token` is a CTE. So was any use of it since `visibleFrom`. */
  declareCTE(token: number, depth: number, visibleFrom: number): void {
    const key = this.#keyOf(token, unquote(this.#shape.spelling(token)));
    const earlier = this.#tables.get(key);
    if (earlier !== undefined && !earlier.isTarget && earlier.firstToken >= visibleFrom) this.#tables.delete(key);
    this.#cteKeys ??= new Set();
    if (this.#cteKeys.has(key)) return;
    this.#cteKeys.add(key);
    this.#ctes.push({ key, depth });
  }

  leaveDepth(depth: number): void {
    for (let cte = this.#ctes.at(-1); cte !== undefined && cte.depth >= depth; cte = this.#ctes.at(-1)) {
      this.#cteKeys?.delete(cte.key);
      this.#ctes.pop();
    }
  }

  isCTE(first: number, last: number): boolean {
    return first === last && this.#cteKeys?.has(this.#read(first, last).key) === true;
  }

  /** A table's name as it is listed, and a key that all its spellings share. */
  identify(first: number, last: number): { key: string; name: string } {
    const { key, name } = this.#read(first, last);
    return { key, name: this.#tables.get(key)?.name ?? detach(name.slice(0, MAX_TABLE_NAME_LENGTH)) };
  }

  names(): readonly string[] {
    const names: string[] = [];
    for (const { name } of this.#tables.values()) if (!names.includes(name)) names.push(name);
    return Object.freeze(names);
  }

  #read(first: number, last: number): { key: string; name: string } {
    const shape = this.#shape;
    let name = unquote(shape.spelling(first));
    let key = this.#keyOf(first, name);
    for (let part = first + 2; part <= last && name.length <= MAX_TABLE_NAME_LENGTH; part += 2) {
      const partName = unquote(shape.spelling(part));
      name += `.${partName}`;
      key += `.${this.#keyOf(part, partName)}`;
    }
    return { key, name };
  }

  #keyOf(token: number, name: string): string {
    const keepsCase = this.#shape.lexeme(token) === Lexeme.QuotedName && this.#shape.dialect === "postgres";
    return keepsCase ? name : name.toLowerCase();
  }
}
