import type { Dialect } from "../../records/dialect.ts";
import type { Effects } from "../../sql/effects.ts";
import { Lexer } from "../../sql/lexer.ts";
import { type Reading, Rule, rivalReadings, usualReading } from "../../sql/reading.ts";
import { shapeOf } from "../../sql/shape-builder.ts";
import { effectsOf } from "../../sql/structure.ts";
import type { Statement } from "../../statement/statement.ts";
import { MAX_CACHED_TEXT_LENGTH } from "../../statement/statement-cache.ts";
import { detach } from "../../text/detach.ts";
import { evaluate } from "./expression.ts";
import type { GuardOptions } from "./guard-options.ts";
import { isNoFilter } from "./logic.ts";
import { type Filter, readFilters } from "./read-filters.ts";
import { writtenWithStringsAsNames } from "./strings-as-names.ts";
import { changesSchema, lacksFilter, type Violation, writesProtected } from "./violation.ts";

/** What can be said of a text without its parameters. */
interface Verdict {
  readonly violation: Violation | undefined;
  /** Those that some parameters may void. */
  readonly filters: readonly Filter[];
}

const CLEAN: Verdict = { violation: undefined, filters: [] };

export function examinerFor(options: GuardOptions): Examiner {
  return new Examiner(options);
}

/** Holds writes to the rules that need their text. Each text is read once, whole, in linear time. */
export class Examiner {
  readonly #requireWhere: boolean;
  readonly #blockDDL: boolean;
  readonly #protectedTables: readonly string[];
  readonly #verdicts = new WeakMap<Statement, Verdict>();

  constructor({ requireWhere = false, blockDDL = false, protectedTables = [] }: GuardOptions) {
    this.#requireWhere = requireWhere;
    this.#blockDDL = blockDDL;
    this.#protectedTables = [...protectedTables];
  }

  get hasRules(): boolean {
    return this.#requireWhere || this.#blockDDL || this.#protectedTables.length > 0;
  }

  examine(statement: Statement, text: string, params: readonly unknown[] | undefined): Violation | undefined {
    let verdict = this.#verdicts.get(statement);
    if (verdict === undefined) {
      // A filter holds slices of its text, and a statement may be kept for long.
      const isShort = text.length <= MAX_CACHED_TEXT_LENGTH;
      verdict = this.hasRules ? this.#judge(statement, isShort ? detach(text) : text) : CLEAN;
      if (isShort || verdict.filters.length === 0) this.#verdicts.set(statement, verdict);
    }
    if (verdict.violation !== undefined) return verdict.violation;
    for (const { verb, table, condition } of verdict.filters) {
      if (isNoFilter(evaluate(condition, params ?? [], statement.dialect)))
        return lacksFilter(verb, shown(statement, table));
    }
    return undefined;
  }

  #judge(statement: Statement, text: string): Verdict {
    const { dialect } = statement;
    if (dialect === "sqlite" && this.#protectedTables.length > 0) {
      const table = this.#protectedAmong(writtenWithStringsAsNames(text));
      if (table !== undefined) return { violation: writesProtected(table), filters: [] };
    }
    let filters: Filter[] = [];
    for (const { reading, effects } of readingsOf(text, dialect)) {
      const table = this.#protectedAmong(effects.written);
      if (table !== undefined) return { violation: writesProtected(table), filters: [] };
      if (this.#blockDDL && effects.changesSchema) {
        const isOfOneTable = !statement.multiple && effects.written.length > 0;
        return {
          violation: changesSchema(isOfOneTable ? shown(statement, effects.written[0]) : undefined),
          filters: [],
        };
      }
      if (!this.#requireWhere || effects.rowChanges.length === 0) continue;
      filters = filters.concat(readFilters(new Lexer(text, dialect, reading), effects.rowChanges, statement.tables));
    }
    return filters.length === 0 ? CLEAN : { violation: undefined, filters };
  }

  /** A name without a schema may be that of any schema, whether in the option or in the text. */
  #protectedAmong(written: readonly string[]): string | undefined {
    const names = written.map((name) => `.${name.toLowerCase()}`);
    return this.#protectedTables.find((table) => {
      const guarded = `.${table.toLowerCase()}`;
      return names.some((name) => name.endsWith(guarded) || guarded.endsWith(name));
    });
  }
}

interface Interpretation {
  readonly reading: Reading;
  readonly effects: Effects;
  readonly lexer: Lexer;
}

/**
 * The readings under which a text must pass. Whether MySQL runs a conditional comment depends on its version, and a
 * text that is broken in the server's default mode may be meant for another.
 */
function readingsOf(text: string, dialect: Dialect): Interpretation[] {
  const interpret = (reading: Reading): Interpretation => {
    const lexer = new Lexer(text, dialect, reading);
    return { reading, effects: effectsOf(shapeOf(lexer)), lexer };
  };
  const usual = interpret(usualReading(dialect));
  const { malformed, decidingRules } = usual.lexer;
  const rules = malformed ? decidingRules : decidingRules & Rule.RunsConditionalComments;
  const all = [usual, ...rivalReadings(dialect, rules).map(interpret)];
  const sound = all.filter(({ lexer }) => !lexer.malformed);
  return sound.length > 0 ? sound : all;
}

/** What one reading takes for a name may be a value. The statement's own list is safe to show. */
function shown(statement: Statement, table: string | undefined): string | undefined {
  return table !== undefined && statement.tables.includes(table) ? table : undefined;
}
