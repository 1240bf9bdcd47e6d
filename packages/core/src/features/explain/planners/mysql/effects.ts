import { analyse } from "../../../../sql/analysis.ts";
import { type Token, tokenize } from "../../../../sql/tokenize.ts";
import type { Statement } from "../../../../statement/statement.ts";
import { hasNoEffect } from "../safety.ts";
import type { LimitedSession } from "./limited-session.ts";
import { isTable, quoteText } from "./quote.ts";

const MAX_TABLES = 30;
const EFFECTFUL = /^(?:get_lock|release_lock|release_all_locks|nextval|setval|last_insert_id)$/i;
const READS_ANOTHER_TABLE = /^(?:SELECT|TABLE|JOIN|STRAIGHT_JOIN|USING)$/;

/**
 * How far a statement can be repeated without an effect. Even plain EXPLAIN advances a sequence and calls a
 * DETERMINISTIC stored function, in the statement or in a view, and no rollback frees a lock that the function takes.
 */
export async function safeToRepeat(
  session: LimitedSession,
  statement: Statement,
  text: string,
): Promise<"running" | "planning" | "nothing"> {
  const texts = [text];
  const tables = new Set(statement.tables);
  // The set grows as views are opened.
  for (const table of tables) {
    if (statement.truncated || tables.size > MAX_TABLES) return "nothing";
    const definition = await viewDefinition(session, table);
    if (definition === undefined) continue;
    // An empty definition is one that this account may not see. In others, only stored functions are in quotes.
    if (definition === "" || definition.includes("`(")) return "nothing";
    texts.push(definition);
    for (const inner of analyse(definition, "mysql").tables) tables.add(inner);
  }
  // As it plans, MySQL runs a subquery of one row and locks a row found by its key. For a write, nothing limits that.
  if (!session.isMariaDB && statement.writes && (texts.length > 1 || !isSimpleWrite(text))) return "nothing";
  if (texts.some(hasEvidentEffect) || (await callsStoredFunction(session, text))) return "nothing";
  return texts.every((each) => hasNoEffect(each, "mysql")) ? "running" : "planning";
}

async function viewDefinition(session: LimitedSession, table: string): Promise<string | undefined> {
  const dot = table.indexOf(".");
  const match = isTable(dot < 0 ? undefined : table.slice(0, dot), table.slice(dot + 1));
  const [view] = await session.query(`SELECT VIEW_DEFINITION AS text FROM information_schema.VIEWS WHERE ${match}`);
  return view && String(view.text);
}

/** It writes one table, and reads no other. */
function isSimpleWrite(text: string): boolean {
  const words = wordsOf(tokenize(text, "mysql"));
  if (words.some((word) => READS_ANOTHER_TABLE.test(word))) return false;
  if (words[0] === "INSERT" || words[0] === "REPLACE") return true;
  return words.find((word) => word === "," || word === "SET" || word === "WHERE") !== ",";
}

function wordsOf(tokens: readonly Token[]): string[] {
  return tokens.filter(({ type }) => type !== "comment").map((token) => token.text.toUpperCase());
}

function hasEvidentEffect(text: string): boolean {
  const tokens = tokenize(text, "mysql");
  // The server runs what is in a conditional comment.
  if (tokens.some((token) => token.type === "comment" && /^\/\*M?!/.test(token.text))) return true;
  const words = wordsOf(tokens);
  return words.some(
    (word, index) => word === ":=" || EFFECTFUL.test(word) || (word === "NEXT" && words[index + 1] === "VALUE"),
  );
}

async function callsStoredFunction(session: LimitedSession, text: string): Promise<boolean> {
  const tokens = tokenize(text, "mysql").filter(({ type }) => type !== "comment");
  const called = tokens.flatMap((token, index) =>
    "value" in token && tokens[index + 1]?.text === "(" ? token.value : [],
  );
  if (called.length === 0) return false;
  const found = await session.query(`
    SELECT 1 FROM information_schema.ROUTINES
    WHERE ROUTINE_TYPE = 'FUNCTION' AND ROUTINE_NAME IN (${[...new Set(called)].map(quoteText).join(", ")}) LIMIT 1`);
  return found.length > 0;
}
