import type { Loop } from "../../../findings/loop.ts";
import type { Fix } from "../../../records/finding.ts";
import type { Statement } from "../../../statement/statement.ts";
import { readKeyed } from "./keyed-statement.ts";

/** How to do a loop's writes in one statement, in SQL terms. */
export function batchWrites(statement: Statement, loop: Loop): Fix {
  const { varying, constant, repeatsKeys, outline } = loop;
  if (statement.kind === "insert") {
    const caveat = /\bDO UPDATE\b/.test(statement.sql) && statement.dialect === "postgres";
    return {
      summary: `Insert the rows in one statement, with a row of VALUES for each.${caveat ? " List each key once: DO UPDATE cannot change a row twice." : ""}`,
    };
  }
  if (varying.some(({ role }) => role === "set")) {
    return { summary: "Each row gets its own value, so join one UPDATE to a list of keys and values, or use CASE." };
  }
  // One statement changes a row once, however often its key is listed.
  if (repeatsKeys && constant.some(({ role, operator }) => role === "set" && operator !== "=")) {
    return { summary: "Some rows are changed more than once, so join one UPDATE to a list of keys and their totals." };
  }
  const filter = outline.limited ? undefined : readKeyed(statement, loop)?.filter;
  return {
    summary: `Use one ${statement.kind.toUpperCase()} for all the rows${filter ? `, with WHERE ${filter}` : ""}.`,
  };
}
