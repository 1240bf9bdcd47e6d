import type { QueryRecord } from "@queryd/core";

/** The conventions' own limit. */
const MAX_SUMMARY_LENGTH = 255;
const MAX_REMEMBERED = 1000;

const BROAD_KINDS: ReadonlySet<QueryRecord["kind"]> = new Set(["ddl", "transaction", "other"]);
const FIRST_WORD = /^[a-z]{1,20}\b/i;
const NAME = '(?:"[^"]*"|`[^`]*`|[\\p{L}_][\\p{L}\\p{N}_$]*)';
const TOKEN = new RegExp(`${NAME}(?:\\.${NAME})*|[^ ]`, "gu");
const VERB = /^(?:SELECT|INSERT|UPDATE|DELETE|MERGE)$/;
/** After these, a verb is part of a lock, an upsert or a MERGE, or is a label. */
const BEFORE_NO_OPERATION = /^(?:FOR|KEY|DO|THEN|AS)$/;
const BEFORE_TABLE = /^(?:FROM|JOIN|INTO|UPDATE|USING|ONLY|TABLE)$/;

export interface Summary {
  readonly operation: string;
  /** Each operation and its targets, in the order of the text: `INSERT archive SELECT orders`. */
  readonly text: string;
  readonly procedure: string | undefined;
}

const summaries = new Map<string, Summary | undefined>();

export function summaryOf(query: QueryRecord): Summary | undefined {
  const { fingerprint } = query;
  if (!summaries.has(fingerprint)) {
    if (summaries.size === MAX_REMEMBERED) summaries.clear();
    summaries.set(fingerprint, summarise(query));
  }
  return summaries.get(fingerprint);
}

function summarise({ kind, sql, tables }: QueryRecord): Summary | undefined {
  const isBroad = BROAD_KINDS.has(kind);
  const operation = (isBroad ? FIRST_WORD.exec(sql)?.[0] : kind)?.toUpperCase();
  if (operation === undefined) return undefined;
  const tokens = sql.match(TOKEN) ?? [];
  const procedure = operation === "CALL" && tokens[1] !== "?" ? tokens[1] && unquoted(tokens[1]) : undefined;
  const words = isBroad ? [operation, ...(procedure ? [procedure] : tables)] : wordsOf(tokens, tables);
  if (!words.includes(operation)) words.unshift(operation);
  let text = words[0] as string;
  for (const word of words.slice(1)) {
    if (text.length + word.length >= MAX_SUMMARY_LENGTH) break;
    text += ` ${word}`;
  }
  return { operation, text, procedure };
}

function wordsOf(tokens: readonly string[], tables: readonly string[]): string[] {
  const words: string[] = [];
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1] ?? "";
    const name = unquoted(token);
    const continuesList =
      before === "," && words.length > 0 && !VERB.test(words.at(-1) as string) && !words.includes(name);
    if (VERB.test(token) && !BEFORE_NO_OPERATION.test(before)) words.push(token);
    else if (tables.includes(name) && (BEFORE_TABLE.test(before) || continuesList)) words.push(name);
  }
  // A long text is cut, and its tables are known all the same.
  words.push(...tables.filter((table) => !words.includes(table)));
  // An operation with no table of its own, such as the count around a subquery, tells no two statements apart.
  return words.filter((word, index) => !VERB.test(word) || !VERB.test(words[index + 1] ?? "SELECT"));
}

function unquoted(path: string): string {
  return path.replace(/["`]/g, "");
}
