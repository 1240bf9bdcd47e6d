import type { Loop } from "../../../findings/loop.ts";
import type { Fix } from "../../../records/finding.ts";
import type { Statement } from "../../../statement/statement.ts";
import { keepConditions, liftLimit } from "./conditions.ts";
import { readKeyed } from "./keyed-statement.ts";

/** How to do a loop's writes in one statement, in SQL terms. */
export function batchWrites(statement: Statement, loop: Loop): Fix {
  if (statement.kind === "insert") {
    const caveat = /\bDO UPDATE\b/.test(statement.sql) && statement.dialect === "postgres";
    return {
      summary: `Insert the rows in one statement, with a row of VALUES for each.${caveat ? " List each key once: DO UPDATE cannot change a row twice." : ""}`,
    };
  }
  const sentences = [changeAll(statement, loop), liftLimit(statement, loop), keepConditions(statement, loop)];
  return { summary: sentences.filter(Boolean).join(" ") };
}

function changeAll(statement: Statement, loop: Loop): string {
  const { varying, constant, repeatsKeys, outline } = loop;
  if (varying.some(({ role }) => role === "set")) {
    return "Each row gets its own value, so join one UPDATE to a list of keys and values, or use CASE.";
  }
  // One statement changes a row once, however often its key is listed.
  if (repeatsKeys && constant.some(({ role, operator }) => role === "set" && operator !== "=")) {
    return "Some rows are changed more than once, so join one UPDATE to a list of keys and their totals.";
  }
  const filter = outline.limited ? undefined : readKeyed(statement, loop)?.filter;
  return `Use one ${statement.kind.toUpperCase()} for all the rows${filter ? `, with WHERE ${filter}` : ""}.`;
}
