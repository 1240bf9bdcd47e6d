import type { Dialect, Fix, Loop, Statement } from "@queryd/core";
import { camelCase, type Naming, type Section, sectionsOf, unqualified } from "./phrase.ts";

/** Thrown on meeting SQL that has no faithful rewrite, so that the core's advice stands. */
export class NoRewrite extends Error {}

export function need(condition: unknown): asserts condition {
  if (!condition) throw new NoRewrite();
}

// biome-ignore format: a word list
const TAKEN = [
  "db", "trx", "eb", "sql", "ids", "keys", "key", "rows", "row", "over", "arguments", "await", "break", "case", "catch", "class",
  "const", "continue", "debugger", "default", "delete", "do", "else", "enum", "eval", "export", "extends", "false",
  "finally", "for", "function", "if", "implements", "import", "in", "instanceof", "interface", "let", "new", "null",
  "package", "private", "protected", "public", "return", "static", "super", "switch", "this", "throw", "true", "try",
  "typeof", "undefined", "var", "void", "while", "with", "yield",
];

const UNSEEN_TRANSACTION = "If the loop is in a transaction, write that in place of `db`.";

/** The fix of one loop while it is being written. It names the values, which the code must leave as variables. */
export class Draft {
  readonly loop: Loop;
  /** `undefined` where the plugin was not told. */
  readonly dialect: Dialect | undefined;
  readonly naming: Naming;
  readonly #variables: string[] = [];

  constructor(loop: Loop, dialect: Dialect | undefined, naming: Naming) {
    this.loop = loop;
    this.dialect = dialect;
    this.naming = naming;
  }

  /** What the code is called on. On `db` it would leave the loop's transaction, or wait for its connection for ever. */
  get receiver(): string {
    return this.loop.inTransaction ? "trx" : "db";
  }

  read(statement: Statement): Section[] {
    need(!statement.multiple && !statement.sql.endsWith("*/"));
    return sectionsOf(statement, this.naming);
  }

  /** A new variable for a value that is the same in every run, named after its column. */
  variable(reference: string): string {
    const name = camelCase(unqualified(reference));
    const base = !isIdentifier(name) ? "value" : TAKEN.includes(name) ? `${name}Value` : name;
    let variable = base;
    for (let suffix = 2; this.#variables.includes(variable); suffix++) variable = `${base}${suffix}`;
    this.#variables.push(variable);
    return variable;
  }

  finish(code: string, ...sentences: (string | false)[]): Fix {
    const variables = this.#variables.map((variable) => `\`${variable}\``).join(", ");
    const kept =
      variables !== "" && `Give ${variables} the ${this.#variables.length > 1 ? "values" : "value"} used now.`;
    const { inTransaction } = this.loop;
    const place = inTransaction
      ? "`trx` is the loop's transaction."
      : inTransaction === undefined && UNSEEN_TRANSACTION;
    return { summary: [...sentences, kept, place].filter(Boolean).join(" "), code };
  }
}

export function isIdentifier(name: string): boolean {
  return /^[a-z$][\w$]*$/i.test(name);
}
