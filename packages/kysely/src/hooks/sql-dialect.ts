import { DIALECTS, type Dialect as DialectName } from "@queryd/core";
import {
  type CompiledQuery,
  createQueryId,
  type DialectAdapter,
  IdentifierNode,
  MysqlAdapter,
  PostgresAdapter,
  type QueryCompiler,
  RawNode,
  SqliteAdapter,
  ValueNode,
} from "kysely";

/** How each dialect quotes a name, and writes its first parameter. */
const MARKS: Record<DialectName, readonly string[]> = { postgres: ['"', "$1"], mysql: ["`", "?"], sqlite: ['"', "?"] };

/** Only a presumption: a third-party dialect may pair one database's adapter with another's compiler. */
export function presumeDialect(adapter: DialectAdapter): DialectName | undefined {
  if (adapter instanceof PostgresAdapter) return "postgres";
  if (adapter instanceof MysqlAdapter) return "mysql";
  return adapter instanceof SqliteAdapter ? "sqlite" : undefined;
}

/** It has no quote, comment or parameter. */
export function readsAlikeInAllDialects(text: string): boolean {
  return !/[^\w\s,.()=]/.test(text);
}

/** The dialect that a builder's query shows, if it has both a name and a parameter. */
export function shownDialect({ sql, query }: CompiledQuery): DialectName | undefined {
  if (query === undefined || query.kind === "RawNode") return undefined;
  const shown = DIALECTS.filter((dialect) => MARKS[dialect].every((mark) => sql.includes(mark)));
  return shown.length === 1 ? shown[0] : undefined;
}

/** Tells the dialect from how a compiler writes a name and a parameter, which holds for third-party dialects too. */
export function detectDialect(compiler: QueryCompiler): DialectName | undefined {
  const sample = RawNode.create(["", " ", ""], [IdentifierNode.create("a"), ValueNode.create(0)]);
  const { sql } = compiler.compileQuery(sample, createQueryId());
  if (sql.startsWith("`")) return "mysql";
  if (sql.endsWith("$1")) return "postgres";
  return sql.endsWith("?") ? "sqlite" : undefined;
}
