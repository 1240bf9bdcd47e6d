import type { Dialect } from "../../records/dialect.ts";
import type { Language } from "../../statement/language.ts";
import type { Statement } from "../../statement/statement.ts";
import { StatementCache } from "../../statement/statement-cache.ts";
import { analyse } from "../analysis.ts";
import { outlineOf } from "./outline.ts";

function languageOf(dialect: Dialect): Language {
  const cache = new StatementCache((text) => analyse(text, dialect));
  return { dialect, describe: (text) => cache.get(text), outline: outlineOf };
}

export const SQL: Readonly<Record<Dialect, Language>> = {
  postgres: languageOf("postgres"),
  mysql: languageOf("mysql"),
  sqlite: languageOf("sqlite"),
};

/** The analysis of a text, from a bounded cache. The result is shared: do not change it. */
export function statementOf(text: string, dialect: Dialect): Statement {
  return SQL[dialect].describe(text, undefined);
}
