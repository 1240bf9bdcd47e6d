import { clausesIn, conjunctsOf, type Part, parse, type Statement, split } from "@queryd/core";

/** A piece of SQL, reduced so that its form can be matched: `"a"."b" = ?` has the form `name = ?`. */
export interface Phrase {
  readonly form: string;
  /** What each `name` stands for, as Kysely writes it: `"a.b"`. */
  readonly names: readonly string[];
}

/** An outermost clause, or a JOIN or ON in one, split at its commas, or for WHERE at its ANDs. */
export interface Section {
  readonly keyword: string;
  readonly phrases: readonly Phrase[];
}

/** Turns the database's name for a table or column into the application's. */
export type Naming = (name: string) => string;

/** Kysely would read these as part of its own syntax for references. */
const AMBIGUOUS = /[.*]|->| (?:as |asc$|desc$)|^\s|\s$|^$/;

export function sectionsOf({ sql, dialect }: Statement, naming: Naming): Section[] {
  return clausesIn(parse(sql, dialect)).flatMap(({ keyword, body }) => {
    if (keyword === "WHERE") return { keyword, phrases: conjunctsOf(body).map((parts) => phraseOf(parts, naming)) };
    const keywords = [keyword, ...body.map(({ word }) => word).filter((word) => word === "JOIN" || word === "ON")];
    return split(body, "JOIN", "ON").map((section, index) => ({
      keyword: keywords[index] as string,
      phrases: split(section, ",").map((parts) => phraseOf(parts, naming)),
    }));
  });
}

function phraseOf(parts: readonly Part[], naming: Naming): Phrase {
  const words: string[] = [];
  const names: string[] = [];
  for (const [index, part] of parts.entries()) {
    const { name, text } = part;
    const isQuoted = name !== text;
    if (part.word === "(") {
      const inside = phraseOf(part.parts, naming);
      words.push(inside.form === "" ? "( )" : `( ${inside.form} )`);
      names.push(...inside.names);
    } else if (name === undefined) {
      words.push(text);
    } else if (!isQuoted && parts[index + 1]?.word === "(") {
      words.push(`${name.toLowerCase()}:`);
    } else if (AMBIGUOUS.test(name) || (!isQuoted && name !== name.toLowerCase())) {
      // Kysely quotes every name, which would keep the case that PostgreSQL folds in raw SQL.
      words.push("unreadable");
    } else if (words.at(-1) === "." && words.at(-2) === "name") {
      words.pop();
      names.push(`${names.pop()}.${naming(name)}`);
    } else {
      words.push("name");
      names.push(naming(name));
    }
  }
  return { form: words.join(" "), names };
}

/** `"id"` for `"users.id"`. */
export function unqualified(reference: string): string {
  return reference.slice(reference.lastIndexOf(".") + 1);
}

export function camelCase(name: string): string {
  return name.replace(/(?<=[^_])_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
