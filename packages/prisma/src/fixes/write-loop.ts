import type { ExecutionFacts, Fix, Loop } from "@queryd/core";
import { inWords, printCall, sentences } from "../arguments/code.ts";
import type { Sketch } from "../arguments/sketch.ts";
import { joinedUpdate } from "./joined-update.ts";
import { type Lookup, lookupOf, whereAll } from "./lookup.ts";

export function writeLoopFix(execution: ExecutionFacts, loop: Loop, sketch: Sketch): Fix | undefined {
  const { operation = "" } = execution;
  if (operation.startsWith("create")) return createFix(execution, sketch);
  if (sketch.nested.length > 0) return nestedFix(sketch);
  if (operation === "upsert") return upsertFix(execution, sketch);
  const lookup = lookupOf(loop, sketch);
  if (lookup === undefined) return undefined;
  if (operation.startsWith("update")) return updateFix(execution, loop, sketch, lookup);

  const { where, legend } = whereAll(lookup);
  return {
    summary: sentences("Delete the rows with one deleteMany.", legend, operation === "delete" && LENIENT),
    code: printCall(sketch.model, "deleteMany", { where }),
  };
}

const LENIENT = "It returns a count, and does not throw for a missing row.";

function createFix({ statement }: ExecutionFacts, sketch: Sketch): Fix {
  const { model, nested } = sketch;
  const foreignKeys = nested.map(({ relation: name, operation }) => {
    const relation = model.relations.get(name);
    return operation === "connect" && relation?.holdsKey ? relation.from.map((field) => field.name) : undefined;
  });
  if (foreignKeys.includes(undefined)) return nestedFix(sketch);
  return {
    summary: sentences(
      "Insert the rows with one createMany. `rows` holds each call's data.",
      nested.length > 0 && `Give ${inWords(foreignKeys.flat() as string[])} in place of connect.`,
      statement.dialect !== "mysql" && "If you use the new rows, call createManyAndReturn.",
    ),
    code: printCall(model, "createMany", { data: "rows" }),
  };
}

function nestedFix({ model, nested }: Sketch): Fix {
  const relations = inWords([...new Set(nested.map(({ relation }) => relation))]);
  return {
    summary: `Each call also writes ${relations}, which createMany and updateMany cannot nest. Write one table at a time: all the ${model.name} rows in one statement, and those of ${relations} in another, inside one $transaction.`,
  };
}

function upsertFix({ statement: { dialect } }: ExecutionFacts, { model, assignments }: Sketch): Fix {
  // SQLite has no skipDuplicates.
  if (assignments.length === 0 && dialect !== "sqlite") {
    return {
      summary:
        "These upserts change no existing row, so one createMany does the same. `rows` holds each call's create.",
      code: printCall(model, "createMany", { data: "rows", skipDuplicates: "true" }),
    };
  }
  const clause = dialect === "mysql" ? "ON DUPLICATE KEY UPDATE" : "ON CONFLICT";
  return {
    summary: `Prisma has no bulk upsert. Send one INSERT ... ${clause} through $executeRaw, with a row of VALUES for each call. Raw SQL must itself fill in what Prisma generates, such as cuid(), uuid() and @updatedAt.`,
  };
}

function updateFix(execution: ExecutionFacts, loop: Loop, sketch: Sketch, lookup: Lookup): Fix | undefined {
  const { model, assignments } = sketch;
  // Only what the call assigns counts: an @updatedAt column differs each time as well.
  const hasOwnValues = assignments.some(({ field }) =>
    loop.varying.some(({ role, column }) => role === "set" && column === field.column),
  );
  // updateMany would add to a row once, where the loop added to it several times.
  const accumulates = loop.repeatsKeys && assignments.some(({ operation }) => operation !== "set");
  if (!hasOwnValues && !accumulates) {
    const { where, legend } = whereAll(lookup);
    return {
      summary: sentences(
        "Every row gets the same change, so one updateMany does it.",
        legend,
        "`data` is the loop's own.",
        execution.operation === "update" && LENIENT,
      ),
      code: printCall(model, "updateMany", { where, data: "data" }),
    };
  }

  const code = joinedUpdate(execution.statement, sketch, lookup);
  const reason = "Each row gets its own value, which updateMany cannot do.";
  if (code === undefined) {
    return { summary: `${reason} Join one UPDATE to a list of keys and values, and send it through $executeRaw.` };
  }
  const names = [...lookup.keys, ...assignments.map(({ field }) => field)].map(({ name }) => name);
  const amounts = assignments.filter(({ operation }) => operation !== "set").map(({ field }) => field.name);
  return {
    summary: sentences(
      reason,
      `Join one UPDATE to the values: \`rows\` holds one { ${names.join(", ")} } for each key, and must not be empty.`,
      amounts.length > 0 && `For ${inWords(amounts)}, give the amount of all the key's calls together.`,
      "Send about a thousand rows at a time.",
    ),
    code,
  };
}
