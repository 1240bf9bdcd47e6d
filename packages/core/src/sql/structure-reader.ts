import type { StatementKind } from "../records/statement-kind.ts";
import { type Clause, ClauseStack } from "./clause-stack.ts";
import { type Command, commandAt } from "./command.ts";
import { Effects } from "./effects.ts";
import { Lexeme } from "./lexeme.ts";
import {
  bodyOfCTE,
  endOfQualifiedName,
  introducesRelatedTable,
  keywordSet,
  skip,
  startsClauseAfterSources,
  startsLockingClause,
  targetOfSelectInto,
  usingAfterDeleteTargets,
} from "./phrases.ts";
import type { Shape } from "./shape.ts";
import type { Structure } from "./structure.ts";
import { TableSet } from "./table-set.ts";

const NO_TABLES: readonly string[] = Object.freeze([]);
const TARGET_MODIFIERS = keywordSet("LOW_PRIORITY", "HIGH_PRIORITY", "DELAYED", "IGNORE", "INTO", "ONLY");
const SOURCE_MODIFIERS = keywordSet("ONLY", "LATERAL");
// biome-ignore format: a word list
const NOT_TABLES = keywordSet(
  "SELECT", "WITH", "VALUES", "TABLE", "WHERE", "IN", "INTO", "ALL",
  "CURRENT_DATE", "CURRENT_TIME", "CURRENT_TIMESTAMP", "CURRENT_USER",
);

interface OpenCTE {
  readonly name: number;
  readonly depth: number;
  /** The token of its WITH, if the CTEs of that WITH see themselves and one another. */
  readonly recursiveFrom: number | undefined;
}

/** One pass with a stack of clauses. Each `read` method takes a token's index, and returns the next one to look at. */
export class StructureReader {
  readonly effects: Effects;
  readonly #shape: Shape;
  readonly #tables: TableSet;
  #kind: StatementKind | undefined;
  #writes = false;
  #locks = false;
  #multiple = false;
  #mainTable: string | undefined;
  #isMainTableRead = false;
  /** The depth outside the outermost parentheses of an expression, while inside them. */
  #expressionFrom: number | undefined;

  #command: Command | undefined;
  #clauses = new ClauseStack("head");
  readonly #openCTEs: OpenCTE[] = [];
  #recursiveFrom: number | undefined;

  constructor(shape: Shape, maxWritten: number) {
    this.#shape = shape;
    this.#tables = new TableSet(shape);
    this.effects = new Effects(shape, this.#tables, maxWritten);
  }

  read(): Structure {
    const shape = this.#shape;
    for (let index = this.#readStatementStart(0); index < shape.length; ) {
      const lexeme = shape.lexeme(index);
      if (shape.keywordId(index) !== 0) index = this.#readKeyword(index);
      else if (lexeme === Lexeme.Comma) index = this.#readComma(index);
      else if (lexeme === Lexeme.OpenParen || lexeme === Lexeme.OpenBracket) index = this.#readOpening(index);
      else if (lexeme === Lexeme.CloseParen || lexeme === Lexeme.CloseBracket) index = this.#readClosing(index);
      else index = lexeme === Lexeme.Semicolon ? this.#readSemicolon(index) : index + 1;
    }
    return {
      kind: this.#kind ?? "other",
      tables: this.#tables.names(),
      mainTable: this.#mainTable,
      written: this.#writes ? this.effects.written : NO_TABLES,
      tablesOverflowed: this.#tables.overflowed,
      writes: this.#writes,
      locks: this.#locks,
      multiple: this.#multiple,
    };
  }

  #readSemicolon(index: number): number {
    this.#multiple = true;
    this.#clauses = new ClauseStack("head");
    this.#openCTEs.length = 0;
    this.#tables.leaveDepth(0);
    return this.#readStatementStart(index + 1);
  }

  #readStatementStart(start: number): number {
    const command = commandAt(this.#shape, start);
    this.#command = command;
    this.effects.startStatement(start, command);
    if (command === undefined) return start;
    this.#kind ??= command.kind;
    this.#writes ||= command.writes;
    if (command.inner !== undefined) return start + 1;
    if (command.tableAt === undefined) return this.#moveTo("expression", start + 1);
    this.#clauses.current = command.listsTables ? "targets" : "expression";
    return this.#readTable(command.tableAt, true, command.writes);
  }

  #readOpening(index: number): number {
    const holdsStatement = this.#shape.startsStatement(index) || this.#shape.keyword(index - 1) === "COPY";
    if (!holdsStatement) this.#expressionFrom ??= this.#clauses.depth;
    return this.#enter(index, holdsStatement ? "head" : "expression");
  }

  #enter(opening: number, clause: Clause): number {
    this.#clauses.enter(clause);
    return opening + 1;
  }

  #readClosing(index: number): number {
    if (this.#clauses.depth === 0) return index + 1;
    this.#tables.leaveDepth(this.#clauses.depth);
    this.#clauses.leave();
    if (this.#expressionFrom === this.#clauses.depth) this.#expressionFrom = undefined;
    const cte = this.#openCTEs.at(-1);
    if (cte?.depth === this.#clauses.depth) {
      this.#openCTEs.pop();
      this.#recursiveFrom = cte.recursiveFrom;
      this.#tables.declareCTE(cte.name, cte.depth, cte.recursiveFrom ?? index);
    }
    return index + 1;
  }

  #readComma(index: number): number {
    if (this.#clauses.listsSources) return this.#readSource(index + 1);
    if (this.#clauses.current === "targets") {
      // A list in parentheses is that of INHERITS.
      const isWritten = this.#command?.writes === true && this.#clauses.depth === 0;
      return this.#readTable(skip(this.#shape, index + 1, SOURCE_MODIFIERS), true, isWritten);
    }
    return this.#clauses.current === "head" ? this.#readCTE(index + 1) : index + 1;
  }

  #readKeyword(index: number): number {
    const shape = this.#shape;
    const next = index + 1;
    const before = shape.keyword(index - 1);
    // Postgres takes any keyword for a column's label.
    if (before === "AS" && this.#command === undefined) return next;
    switch (shape.keyword(index)) {
      case "SELECT":
        this.#noteVerb("select");
        return this.#moveTo("columns", next);
      case "FROM":
        return this.#readFrom(index);
      case "JOIN":
      case "STRAIGHT_JOIN":
        if (!this.#clauses.listsSources || before === "FOR") return next;
        return this.#readSource(this.#moveTo("sources", next));
      case "USING":
        return this.#clauses.current === "using" ? this.#readSource(this.#moveTo("sources", next)) : next;
      case "WITH": {
        const recursive = shape.keyword(next) === "RECURSIVE";
        // In SQLite the word is optional.
        this.#recursiveFrom = recursive || shape.dialect === "sqlite" ? index : undefined;
        return this.#readCTE(recursive ? next + 1 : next);
      }
      case "INSERT":
      case "REPLACE":
        return this.#readChange(index, "insert", "query");
      case "UPDATE":
        return this.#readChange(index, "update", "sources");
      case "MERGE":
        return this.#readChange(index, "merge", "using");
      case "DELETE":
        return this.#readChange(index, "delete", "delete");
      case "VALUES":
        if (this.#clauses.current === "head") this.#noteVerb("select");
        return this.#clauses.current === "head" || this.#endsSources(index) ? this.#moveTo("query", next) : next;
      case "TABLE":
        if (!shape.isUnreservedName(skip(shape, next, SOURCE_MODIFIERS))) return next;
        this.#noteVerb("select");
        return this.#readSource(this.#moveTo("query", next));
      case "IN":
        // SQLite takes a table in place of a list.
        return shape.dialect === "sqlite" && shape.isUnreservedName(next) ? this.#readSource(next) : next;
      case "INTO":
        return this.#readInto(index);
      case "FOR":
      case "LOCK":
        return this.#readLock(index);
      default:
        if (this.#endsSources(index)) return this.#moveTo("query", next);
        return this.#command?.tableAt === undefined ? next : this.#readDefinition(index);
    }
  }

  #moveTo(clause: Clause, index: number): number {
    this.#clauses.current = clause;
    return index;
  }

  #noteVerb(kind: StatementKind): void {
    if (this.#openCTEs.length === 0) this.#kind ??= kind;
    if (kind !== "select") this.#noteWrite();
  }

  #noteWrite(): void {
    this.#writes ||= this.#command?.inner !== "planned";
  }

  #endsSources(index: number): boolean {
    return this.#clauses.listsSources && startsClauseAfterSources(this.#shape, index);
  }

  #readFrom(index: number): number {
    const shape = this.#shape;
    const clause = this.#clauses.current;
    if (clause === "delete") {
      this.#clauses.current = "using";
      return usingAfterDeleteTargets(shape, index) ?? this.#readSource(index + 1, true);
    }
    const comparesRows = shape.keyword(index - 1) === "DISTINCT" && shape.keyword(index - 2) !== "SELECT";
    if ((clause !== "columns" && clause !== "query") || comparesRows) return index + 1;
    return this.#readSource(this.#moveTo("sources", index + 1));
  }

  #readChange(index: number, kind: StatementKind, clause: Clause): number {
    const shape = this.#shape;
    // Elsewhere the word is a function, a name, or part of an upsert, a MERGE or a grant.
    if (this.#clauses.current !== "head" || (kind === "insert" && shape.lexeme(index + 1) === Lexeme.OpenParen))
      return index + 1;
    this.#noteVerb(kind);
    this.#clauses.current = clause;
    if (kind === "delete" || kind === "update") this.effects.changeRows(index, kind === "delete" ? "DELETE" : "UPDATE");
    if (kind === "delete") return index + 1;
    // SQLite's `INSERT OR REPLACE` and `UPDATE OR IGNORE`.
    const target = skip(shape, shape.keyword(index + 1) === "OR" ? index + 3 : index + 1, TARGET_MODIFIERS);
    return kind === "update" ? this.#readSource(target, true) : this.#readTable(target, true, true);
  }

  #readCTE(name: number): number {
    const body = bodyOfCTE(this.#shape, name);
    if (body === undefined) return name;
    this.#openCTEs.push({ name, depth: this.#clauses.depth, recursiveFrom: this.#recursiveFrom });
    this.#clauses.current = "head";
    return this.#enter(body, "head");
  }

  #readInto(index: number): number {
    const shape = this.#shape;
    if (shape.dialect === "mysql") {
      // MySQL selects into variables or a file, never into a table.
      const keyword = shape.keyword(index + 1);
      if (keyword === "OUTFILE" || keyword === "DUMPFILE") this.#noteWrite();
      return this.#clauses.current === "sources" ? this.#moveTo("query", index + 1) : index + 1;
    }
    if (this.#clauses.current !== "columns") return index + 1;
    this.#noteWrite();
    this.effects.createTable();
    return this.#readTable(targetOfSelectInto(shape, index), true, true);
  }

  #readLock(index: number): number {
    // `CREATE POLICY … FOR UPDATE` locks nothing, and MariaDB's `SET STATEMENT … FOR UPDATE t …` is an update.
    const isElsewhere =
      this.#command !== undefined && (this.#clauses.current === "head" || this.#clauses.current === "expression");
    if (isElsewhere || !startsLockingClause(this.#shape, index)) return index + 1;
    this.#locks = true;
    return this.#moveTo("query", index + 2);
  }

  #readDefinition(index: number): number {
    const keyword = this.#shape.keyword(index);
    if (keyword === "INHERITS" && this.#shape.lexeme(index + 1) === Lexeme.OpenParen) {
      return this.#readTable(this.#enter(index + 1, "targets"), true);
    }
    const isRenamed = keyword === "TO" && this.#clauses.current === "targets";
    if (!isRenamed && !introducesRelatedTable(this.#shape, index)) return index + 1;
    return this.#readTable(index + 1, true, keyword === "TO");
  }

  /** An item of a FROM list: a table, a function, a subquery, or a join in parentheses. */
  #readSource(from: number, isTarget = false): number {
    const shape = this.#shape;
    let index = skip(shape, from, SOURCE_MODIFIERS);
    while (shape.lexeme(index) === Lexeme.OpenParen)
      index = skip(shape, this.#enter(index, "sources"), SOURCE_MODIFIERS);
    const keyword = shape.keyword(index);
    if (keyword === "ROWS" && shape.keyword(index + 1) === "FROM") return index + 2;
    if (keyword === "DUAL" && shape.dialect === "mysql") return index + 1;
    const last = endOfQualifiedName(shape, index);
    return shape.lexeme(last + 1) === Lexeme.OpenParen ? index : this.#readTable(index, isTarget);
  }

  #readTable(first: number, isTarget: boolean, isWritten = false): number {
    if (!this.#shape.isName(first) || NOT_TABLES.has(this.#shape.keyword(first))) return first;
    const last = endOfQualifiedName(this.#shape, first);
    if (!this.#isMainTableRead && this.#expressionFrom === undefined && this.#openCTEs.length === 0) {
      this.#isMainTableRead = true;
      const isFirstOrCTE = this.#tables.isEmpty || (!isTarget && this.#tables.isCTE(first, last));
      if (!isFirstOrCTE) this.#mainTable = this.#tables.identify(first, last).name;
    }
    this.#tables.add(first, last, isTarget);
    if (isWritten) this.effects.write(first, last);
    return last + 1;
  }
}
