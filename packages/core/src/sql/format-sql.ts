import type { Dialect } from "../records/dialect.ts";
import { assertSQLArguments } from "./check-arguments.ts";
import { gapBetween, isLineComment, tokensToLayOut } from "./layout-tokens.ts";
import type { Token } from "./tokenize.ts";

/** Deeper subqueries are indented no further, or the output would grow with the square of the nesting. */
const MAX_INDENT_LEVELS = 16;
const LINE_STARTS = Array.from({ length: MAX_INDENT_LEVELS + 1 }, (_, level) => `\n${"  ".repeat(level)}`);

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));
const SUBQUERY_VERBS = words("SELECT WITH VALUES INSERT UPDATE DELETE MERGE");
const CLAUSES = words("SELECT WHERE HAVING WINDOW LIMIT OFFSET FETCH RETURNING UNION INTERSECT EXCEPT");
const JOIN_WORDS = words("NATURAL INNER LEFT RIGHT FULL CROSS OUTER JOIN");
const LOCK_STRENGTHS = words("UPDATE SHARE NO KEY");

/**
 * Puts each clause on its own line, and indents subqueries. Only the white space between tokens changes. A text whose
 * strings depend on the server's mode comes back unchanged.
 *
 * The result still holds every value and comment: use `analyzeSQL` to hide them.
 *
 * @example
 * formatSQL("SELECT id FROM users WHERE id = $1"); // "SELECT id\nFROM users\nWHERE id = $1"
 */
export function formatSQL(text: string, dialect: Dialect = "postgres"): string {
  assertSQLArguments("formatSQL", text, dialect);
  const tokens = tokensToLayOut(text, dialect);
  if (tokens === undefined) return text;
  const pieces: string[] = [];
  /** For each open parenthesis, whether it holds a subquery. */
  const open: boolean[] = [];
  let level = 0;
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1];
    const closesSubquery = token.text === ")" && open.pop() === true;
    if (closesSubquery) level--;
    if (previous !== undefined) {
      const inQuery = token.text !== ")" && (open.at(-1) ?? true);
      const startsLine =
        closesSubquery ||
        isLineComment(previous) ||
        previous.text === ";" ||
        (inQuery && (previous.text === "(" || startsClause(tokens, index)));
      // In MySQL, white space would turn two minus signs into a comment.
      const mayBreak = previous.text !== "-" || gapBetween(previous, token) !== "";
      const lineStart = LINE_STARTS[Math.min(level, MAX_INDENT_LEVELS)] as string;
      pieces.push(startsLine && mayBreak ? lineStart : gapBetween(previous, token));
    }
    pieces.push(token.text);
    if (token.text === "(") {
      const opensSubquery = startsSubquery(tokens, index + 1);
      open.push(opensSubquery);
      if (opensSubquery) level++;
    }
  }
  return pieces.join("");
}

function keywordAt(tokens: readonly Token[], index: number): string {
  const token = tokens[index];
  return token?.type === "keyword" ? token.value : "";
}

function startsSubquery(tokens: readonly Token[], from: number): boolean {
  let index = from;
  while (tokens[index]?.type === "comment") index++;
  return SUBQUERY_VERBS.has(keywordAt(tokens, index));
}

function startsClause(tokens: readonly Token[], index: number): boolean {
  const keyword = keywordAt(tokens, index);
  const before = keywordAt(tokens, index - 1);
  const after = keywordAt(tokens, index + 1);
  switch (keyword) {
    case "FROM":
      return before !== "DISTINCT" && before !== "DELETE";
    case "GROUP":
    case "ORDER":
      return after === "BY";
    case "VALUES":
      return before !== "DEFAULT" && tokens[index - 1]?.type !== "operator";
    case "SET":
      return before !== "UPDATE" && before !== "DELETE" && after !== "NULL" && after !== "DEFAULT";
    case "ON":
      return after === "CONFLICT" || after === "DUPLICATE";
    case "FOR":
      return LOCK_STRENGTHS.has(after);
    case "WHEN":
      return after === "MATCHED" || keywordAt(tokens, index + 2) === "MATCHED";
    case "INSERT":
    case "UPDATE":
    case "DELETE":
    case "MERGE":
      // The statement that follows its CTEs.
      return tokens[index - 1]?.text === ")";
    default:
      if (!JOIN_WORDS.has(keyword)) return CLAUSES.has(keyword);
      return !JOIN_WORDS.has(before) && (keyword === "JOIN" || JOIN_WORDS.has(after));
  }
}
