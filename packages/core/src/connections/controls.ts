import { statementOf } from "../sql/language/language.ts";
import { Lexer } from "../sql/lexer.ts";
import { tokensOf } from "../sql/tokenize.ts";
import type { Statement } from "../statement/statement.ts";

/** What one statement does to the transaction on its connection. */
export type Control =
  | { readonly does: "begin" | "nothing" }
  | { readonly does: "commit" | "rollback"; readonly chains: boolean }
  | { readonly does: "save" | "release" | "rollBackTo"; readonly name: string }
  | { readonly does: "setAutocommit"; readonly isOn: boolean }
  /** `commitsImplicitly` is MySQL's: most changes of schema end the open transaction, and are part of none. */
  | { readonly does: "work"; readonly statement: Statement; readonly commitsImplicitly: boolean };

const ENOUGH_WORDS = 8;
const COMMITS_IN_MYSQL =
  /^(?:(?:CREATE|DROP)\b(?! (?:OR REPLACE )?TEMPORARY)|(?:ALTER|TRUNCATE|RENAME|GRANT|REVOKE|LOCK|OPTIMIZE|REPAIR|FLUSH|(?:ANALYZE|CHECK) TABLE)\b)/i;

const SETS_AUTOCOMMIT = /^SET (?:SESSION |LOCAL |@@(?:SESSION\.|LOCAL\.)?)?`?autocommit\b/i;
const AUTOCOMMIT_VALUE = /autocommit`?\s*:?=\s*['"]?(?:(1|ON|TRUE|DEFAULT)|0|OFF|FALSE)\b/i;

const known = new WeakMap<Statement, readonly Control[]>();

/** One control for each statement of `text`, whose analysis is `statement`. */
export function controlsOf(statement: Statement, text: string): readonly Control[] {
  let controls = known.get(statement);
  if (controls === undefined) {
    controls = statement.multiple
      ? partsOf(statement, text).map((part) => controlOf(statementOf(part, statement.dialect), part))
      : [controlOf(statement, text)];
    known.set(statement, controls);
  }
  return controls;
}

function partsOf(statement: Statement, text: string): string[] {
  const parts: string[] = [];
  let start: number | undefined;
  for (const token of tokensOf(new Lexer(text, statement.dialect))) {
    if (token.type === "comment") continue;
    if (token.text !== ";") start ??= token.start;
    else if (start !== undefined) {
      const part = text.slice(start, token.start);
      // The semicolons and the END of a routine's body are not the connection's.
      if (opensBody(statementOf(part, statement.dialect))) break;
      parts.push(part);
      start = undefined;
    }
  }
  return start === undefined ? parts : [...parts, text.slice(start)];
}

function opensBody({ kind, sql }: Statement): boolean {
  return kind !== "transaction" && /^(?:CREATE\b.*\bBEGIN|BEGIN NOT)\b/is.test(sql);
}

function controlOf(statement: Statement, text: string): Control {
  const autocommit =
    statement.dialect === "mysql" && SETS_AUTOCOMMIT.test(statement.sql) && AUTOCOMMIT_VALUE.exec(text);
  if (autocommit) return { does: "setAutocommit", isOn: autocommit[1] !== undefined };
  if (statement.kind !== "transaction") {
    const commitsImplicitly = statement.dialect === "mysql" && COMMITS_IN_MYSQL.test(statement.sql);
    return { does: "work", statement, commitsImplicitly };
  }
  const words = wordsOf(statement, text);
  const [verb, next] = words[0] === "xa" ? words.slice(1) : words;
  const name = words.at(-1) ?? "";
  const chains = name === "chain" && !words.includes("no");
  if (verb === "begin" || verb === "start") return { does: "begin" };
  if (verb === "savepoint") return { does: "save", name };
  if (verb === "release") return { does: "release", name };
  // A prepared transaction leaves its connection, and its fate is not seen from here.
  if (verb === "prepare" && next === "transaction") return { does: "rollback", chains: false };
  if (next === "prepared" || (words[0] === "xa" && verb === "end")) return { does: "nothing" };
  if (verb === "commit" || verb === "end") return { does: "commit", chains };
  if (verb !== "rollback" && verb !== "abort") return { does: "nothing" };
  return words.includes("to") ? { does: "rollBackTo", name } : { does: "rollback", chains };
}

/** In lower case, but for the quoted names of Postgres, which alone keep theirs. */
function wordsOf({ dialect }: Statement, text: string): string[] {
  const words: string[] = [];
  for (const token of tokensOf(new Lexer(text, dialect))) {
    if (token.type === "name" && token.quoted && dialect === "postgres") words.push(token.value);
    else if ("value" in token) words.push(token.value.toLowerCase());
    if (words.length === ENOUGH_WORDS) break;
  }
  return words;
}
