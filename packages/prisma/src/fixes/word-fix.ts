import type { Diagnosis, Dialect, ExecutionFacts, Fix, Loop, Problem, Symptom } from "@queryd/core";
import type { Sketch } from "../arguments/sketch.ts";
import { diagnoseRead } from "../causes/diagnose-read.ts";
import { nestedWriteCause } from "../causes/nested-writes.ts";
import type { Find } from "../causes/part.ts";
import type { Schema } from "../schema/schema.ts";
import { lookupOf } from "./lookup.ts";
import { indexFix } from "./missing-index.ts";
import { readLoopFix } from "./read-loop.ts";
import { obstacleFix } from "./unindexable-filter.ts";
import { writeLoopFix } from "./write-loop.ts";

/** The fix in Prisma's terms. A raw query has none but for an index, so the core's SQL wording stands. */
export function wordFix(problem: Problem, schema: Schema): Fix | undefined {
  const { signal, execution, loop, index, obstacle, fix } = problem;
  if (obstacle) return obstacleFix(problem, obstacle, schema);
  if (index) return indexFix(index, fix, schema);
  const sketch = loop?.sketch as Sketch | undefined;
  if (!loop || !sketch) return undefined;
  const worded = loopFix(signal, execution, loop, sketch, schema);
  return worded && sketch.inTransaction ? onTransaction(worded) : worded;
}

export function diagnoseFind(
  find: Find,
  inTransaction: boolean,
  symptom: Symptom,
  schema: Schema,
): Diagnosis | undefined {
  const diagnosis = diagnoseRead(find, symptom, schema);
  return diagnosis && inTransaction ? { ...diagnosis, fix: onTransaction(diagnosis.fix) } : diagnosis;
}

export function diagnoseSprawl(sketch: unknown, dialect: Dialect): Diagnosis | undefined {
  return nestedWriteCause(sketch as Sketch, dialect);
}

function loopFix(
  signal: string,
  execution: ExecutionFacts,
  loop: Loop,
  sketch: Sketch,
  schema: Schema,
): Fix | undefined {
  const { operation = "", statement } = execution;
  // An upsert that finds its row may send nothing but reads.
  if (signal === "write_loop" || operation === "upsert") return writeLoopFix(execution, loop, sketch);
  const lookup = signal === "n_plus_one" ? lookupOf(loop, sketch) : undefined;
  return lookup && readLoopFix({ loop, operation, dialect: statement.dialect, sketch, lookup }, schema);
}

/** On the root client, the code would run outside the transaction, or wait for its connection for ever. */
function onTransaction(fix: Fix): Fix {
  if (fix.code === undefined) return fix;
  return { summary: `${fix.summary} \`tx\` is the transaction's client.`, code: fix.code.replace(/^prisma\./, "tx.") };
}
