import type { Dialect } from "../records/dialect.ts";
import type { Statement } from "../statement/statement.ts";
import { StatementCache } from "../statement/statement-cache.ts";
import { analyse } from "./analysis.ts";

const postgres = new StatementCache((text) => analyse(text, "postgres"));
const mysql = new StatementCache((text) => analyse(text, "mysql"));
const sqlite = new StatementCache((text) => analyse(text, "sqlite"));

/** The analysis of a text, from a bounded cache. The result is shared: do not change it. */
export function statementOf(text: string, dialect: Dialect): Statement {
  if (dialect === "postgres") return postgres.get(text);
  return (dialect === "mysql" ? mysql : sqlite).get(text);
}
