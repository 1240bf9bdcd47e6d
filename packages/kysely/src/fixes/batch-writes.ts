import type { Fix } from "@queryd/core";
import { chain, indent, member, oneOrList, property, quote } from "./code.ts";
import { type Draft, need } from "./draft.ts";
import { constant, isAbout, splitFilters, whereCall, whereKeys } from "./filters.ts";
import type { Phrase, Section } from "./phrase.ts";
import { readSelection, selectionCalls } from "./selection.ts";

const COLUMN_LIST = "\\( name(?: , name)* \\)";
const INSERT_TARGET = new RegExp(`^(IGNORE )?INTO name ${COLUMN_LIST}$`);
const DO_NOTHING = new RegExp(`^(?:CONFLICT|conflict:) (?:${COLUMN_LIST} )?DO NOTHING$`);
const PLAIN_ROW = /^\( (?:(?:\?|NULL|TRUE|FALSE|DEFAULT)(?: , | \)$))+$/;
const ASSIGNMENT = /^name = (?:name ([-+*]) )?(.+)$/;
const CLOCKS: Record<string, string | undefined> = { "now: ( )": "now()", CURRENT_TIMESTAMP: "current_timestamp" };

/** One statement for all the rows that a loop inserts, updates or deletes. */
export function batchWrites(sections: readonly Section[], draft: Draft): Fix {
  const clauses = sections.map(({ keyword }) => keyword).join(" ");
  const returning = sections.find(({ keyword }) => keyword === "RETURNING");
  const ending = [...(returning ? selectionCalls(readSelection(returning.phrases), "returning") : []), "execute()"];
  const [first = [], second = [], third = []] = sections.filter((s) => s !== returning).map(({ phrases }) => phrases);

  let rewrite: Rewrite;
  if (/^INSERT VALUES(?: ON)?(?: RETURNING)?$/.test(clauses)) rewrite = insert(only(first), only(second), third);
  else if (/^UPDATE SET WHERE(?: RETURNING)?$/.test(clauses)) rewrite = update(tableOf(first), second, third, draft);
  else {
    need(/^DELETE FROM WHERE(?: RETURNING)?$/.test(clauses) && only(first).form === "");
    rewrite = remove(tableOf(second), third, draft);
  }
  const code = chain(draft.receiver, [...rewrite.calls, ...ending]);
  return draft.finish(code, ...rewrite.sentences, returning !== undefined && "Rows may come back in any order.");
}

interface Rewrite {
  readonly calls: readonly string[];
  readonly sentences: readonly (string | false)[];
}

function insert(target: Phrase, values: Phrase, onConflict: readonly Phrase[]): Rewrite {
  need(INSERT_TARGET.test(target.form) && PLAIN_ROW.test(values.form));
  const [table = "", ...columns] = target.names;
  const calls = [`insertInto(${quote(table)})`, "values(rows)"];
  if (target.form.startsWith("IGNORE")) calls.push("ignore()");
  for (const { form, names } of onConflict) {
    // DO UPDATE fails when two rows of one statement conflict with each other.
    need(DO_NOTHING.test(form));
    const index = names.length > 0 ? `.column${names.length > 1 ? "s" : ""}(${oneOrList(names)})` : "";
    calls.push(`onConflict((conflict) => conflict${index}.doNothing())`);
  }
  const legend = `\`rows\` holds each { ${columns.join(", ")} } of the loop, and must not be empty.`;
  return { calls, sentences: ["Insert them in one statement, or a thousand at a time.", legend] };
}

function remove(table: string, conditions: readonly Phrase[], draft: Draft): Rewrite {
  const { keys, others } = splitFilters(conditions, draft);
  need(draft.loop.varying.length === keys.length);
  const { call, legend } = whereKeys(keys);
  return {
    calls: [`deleteFrom(${table})`, call, ...others.map((condition) => whereCall(condition, draft))],
    sentences: ["Delete them in one statement.", legend],
  };
}

function update(table: string, assignments: readonly Phrase[], conditions: readonly Phrase[], draft: Draft): Rewrite {
  const { varying, repeatsKeys } = draft.loop;
  const { keys, others } = splitFilters(conditions, draft);
  const [key] = keys;
  const perRow = assignments.filter((phrase) =>
    varying.some((term) => term.role === "set" && isAbout(phrase, term, draft)),
  );
  const accumulates = assignments.some(({ names }) => names.length > 1);
  // One statement writes a row once, and does not see what an earlier run would have done to a key.
  need(
    varying.length === keys.length + perRow.length && !assignments.some(({ names }) => keys.includes(names[0] ?? "")),
  );
  if (accumulates || perRow.length > 0) need(!repeatsKeys && draft.loop.keys.every(({ operator }) => operator === "="));

  const entries = assignments.map((phrase) => entryOf(phrase, perRow.includes(phrase) ? key : undefined, draft));
  const object = perRow.length > 0 ? `{${indent(`\n${entries.join(",\n")},`)}\n}` : `{ ${entries.join(", ")} }`;
  const head = [
    `updateTable(${table})`,
    accumulates || perRow.length > 0 ? `set((eb) => (${object}))` : `set(${object})`,
  ];
  const filters = others.map((condition) => whereCall(condition, draft));
  const usesSql = perRow.length > 0 || assignments.some(({ form }) => CLOCKS[form.replace("name = ", "")]);
  const imports = usesSql && "`sql` is Kysely's.";
  if (perRow.length === 0) {
    const { call, legend } = whereKeys(keys);
    const caveat = accumulates && "A key that is listed twice is updated once.";
    return {
      calls: [...head, call, ...filters],
      sentences: ["Update them in one statement.", legend, caveat, imports],
    };
  }
  need(keys.length === 1);
  const fields = [key, ...perRow.map(({ names }) => names[0])].join(", ");
  return {
    calls: [...head, `where(${quote(key)}, "in", rows.map((row) => ${member("row", key)}))`, ...filters],
    sentences: [
      "Give each row its own value in one statement, or a thousand at a time.",
      `\`rows\` holds one { ${fields} } for each ${key}, and must not be empty.`,
      imports,
    ],
  };
}

/** A property of the argument to `set`. With a `key`, each row has its own value. */
function entryOf(
  { form, names: [column = "", operand = column] }: Phrase,
  key: string | undefined,
  draft: Draft,
): string {
  const [, operator, value] = ASSIGNMENT.exec(form) ?? [];
  need(value && operand === column);
  if (key !== undefined) {
    need(value === "?");
    const current = `\${eb.ref(${quote(column)})}`;
    const next = `${operator ? `${current} ${operator} ` : ""}\${${member("row", column)}}`;
    const branches = `rows.map((row) => sql\`when \${${member("row", key)}} then ${next}\`)`;
    // ELSE is never reached. It tells PostgreSQL the type of the parameters, which would otherwise be text.
    return property(
      column,
      `sql\`case \${eb.ref(${quote(key)})} \${sql.join(${branches}, sql\` \`)} else ${current} end\``,
    );
  }
  if (operator) return property(column, `eb(${quote(column)}, "${operator}", ${constant(value, "amount", draft)})`);
  return property(column, CLOCKS[value] ? `sql\`${CLOCKS[value]}\`` : constant(value, column, draft));
}

function only([phrase, other]: readonly Phrase[]): Phrase {
  need(phrase && !other);
  return phrase;
}

function tableOf(phrases: readonly Phrase[]): string {
  const { form, names } = only(phrases);
  need(form === "name" && names[0]);
  return quote(names[0]);
}
