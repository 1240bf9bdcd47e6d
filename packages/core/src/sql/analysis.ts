import type { Dialect } from "../records/dialect.ts";
import type { Statement } from "../statement/statement.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { Lexer } from "./lexer.ts";
import { maskedText, plausibleRivals } from "./mask.ts";
import { normalisedTextOf, TRUNCATION_MARK } from "./normalised-text.ts";
import { type Reading, Rule, usualReading } from "./reading.ts";
import { shapeOf } from "./shape-builder.ts";
import { type Structure, structureOf } from "./structure.ts";

/** Analyses a text afresh, in time linear in its length. */
export function analyse(text: string, dialect: Dialect): Statement {
  const lexer = new Lexer(text, dialect);
  const statement = readStatement(lexer);
  return lexer.decidingRules === 0 ? statement : reconcile(statement, lexer);
}

function readStatement(lexer: Lexer): Statement {
  const shape = shapeOf(lexer);
  const sql = normalisedTextOf(shape);
  const { kind, tables, mainTable, written, tablesOverflowed, writes, locks, multiple } = structureOf(shape);
  const fingerprint = fingerprintOf(shape);
  return {
    sql,
    fingerprint,
    hash: Number.parseInt(fingerprint.slice(0, 7), 16) | 0,
    kind,
    tables,
    mainTable,
    written,
    writes,
    locks,
    multiple,
    truncated: tablesOverflowed || sql.endsWith(TRUNCATION_MARK),
    hasLiterals: shape.hasLiterals,
    dialect: lexer.dialect,
  };
}

/** For a text whose strings or comments end elsewhere in another mode of the server. */
function reconcile(usual: Statement, lexer: Lexer): Statement {
  const { text, dialect } = lexer;
  const rivals = plausibleRivals(lexer);
  if (rivals.length === 0) return usual;
  const masked = readStatement(new Lexer(maskedText(lexer, rivals), dialect));
  const structureUnder = (reading: Reading): Structure => structureOf(shapeOf(new Lexer(text, dialect, reading)));

  if (lexer.malformed) {
    // No reading can be trusted to tell names from values, but a write under any of them counts.
    const structures = [usual, ...rivals.map(structureUnder)];
    const inAny = (flag: "writes" | "locks" | "multiple"): boolean => structures.some((structure) => structure[flag]);
    return { ...masked, writes: inAny("writes"), locks: inAny("locks"), multiple: inAny("multiple") };
  }
  const statement = { ...usual, sql: masked.sql, truncated: usual.truncated || masked.truncated };
  const running = usualReading(dialect) | Rule.RunsConditionalComments;
  if (!rivals.includes(running)) return statement;
  // A conditional comment is hidden like any other, but the server does what it says.
  const { tablesOverflowed, ...structure } = structureUnder(running);
  return {
    ...statement,
    ...structure,
    writes: usual.writes || structure.writes,
    truncated: statement.truncated || tablesOverflowed,
  };
}
