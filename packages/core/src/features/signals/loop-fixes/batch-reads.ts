import type { Loop } from "../../../findings/loop.ts";
import type { Fix } from "../../../records/finding.ts";
import { hasWindow } from "../../../sql/tree/aggregates.ts";
import { bodyOf } from "../../../sql/tree/clauses.ts";
import type { Statement } from "../../../statement/statement.ts";
import { keepConditions, liftLimit } from "./conditions.ts";
import { type KeyedStatement, readKeyed } from "./keyed-statement.ts";

/** How to do a loop's reads in one query, in SQL terms. */
export function batchReads(statement: Statement, loop: Loop): Fix {
  const { keys, chained } = loop;
  if (chained) return { summary: "Follow the chain inside the database, with one WITH RECURSIVE query." };
  if (keys.every(({ operator }) => operator === "range")) {
    return { summary: "Total the whole span in one query, and GROUP BY the date, cut down to its period." };
  }
  return { summary: [...byKeys(statement, loop), keepConditions(statement, loop)].filter(Boolean).join(" ") };
}

function byKeys(statement: Statement, loop: Loop): (string | false)[] {
  const keyed = readKeyed(statement, loop);
  if (keyed === undefined) {
    const grouping = loop.outline.aggregates ? ", grouped by key" : "";
    return [
      `Fetch the rows for all the keys in one query${grouping}, and match them up in memory.`,
      liftLimit(statement, loop),
    ];
  }
  if (cutsEachKey(keyed, loop)) {
    const way = statement.dialect === "postgres" ? "as a LATERAL join to the list of keys, or " : "";
    const apart = `as one query, ${way}with UNION ALL between a subquery for each key`;
    return [
      loop.toMany
        ? `Send them ${apart}. With IN, the LIMIT would apply to all the keys together.`
        : `If a key has one row at most, fetch them with WHERE ${keyed.filter} and no LIMIT. Otherwise send them ${apart}.`,
    ];
  }
  return inOneList(keyed, loop);
}

/** A LIMIT cuts nothing from a total or from the one row of an id. */
function cutsEachKey({ clauses }: KeyedStatement, { outline, keys, toMany }: Loop): boolean {
  const isTotal = outline.aggregates && bodyOf(clauses, "GROUP") === undefined;
  const isOneRow = !toMany && outline.joinCount === 0 && keys.some(({ column }) => column === "id");
  return outline.limited && !isTotal && !isOneRow;
}

function inOneList({ clauses, columns, filter }: KeyedStatement, { outline }: Loop): (string | false)[] {
  const list = columns.join(", ");
  const selection = bodyOf(clauses, "SELECT") ?? [];
  const hasGroups = bodyOf(clauses, "GROUP") !== undefined;
  const isTotal = outline.aggregates && !hasGroups;
  return [
    `Fetch them in one query, with WHERE ${filter}${isTotal ? ` GROUP BY ${list}` : ""}, and match them up in memory.`,
    isTotal && "A key that matches nothing gets no row.",
    hasGroups && `Add ${list} to its GROUP BY.`,
    hasWindow(selection) && `Give each OVER a PARTITION BY ${list}, or it will span all the keys.`,
    selection[0]?.word === "DISTINCT" &&
      selection[1]?.word === "ON" &&
      `Put ${list} first in DISTINCT ON and ORDER BY.`,
    outline.limited && "Drop the LIMIT.",
  ];
}
