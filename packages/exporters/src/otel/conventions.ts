import type { Attributes } from "@opentelemetry/api";
import { DATABASE, type Dialect, type QueryRecord, serverCodeOf } from "@queryd/core";
import { summaryOf } from "./summary.ts";

const SYSTEM_NAMES: Record<Dialect, string> = { postgres: "postgresql", mysql: "mysql", sqlite: "sqlite" };

/** The stable database conventions that spans and the histogram share. Each has few distinct values. */
export function databaseAttributes(query: QueryRecord, fallbackNamespace: string | undefined): Attributes {
  const { tables, error, dbName } = query;
  const attributes: Attributes = { "db.system.name": SYSTEM_NAMES[query.dialect] };
  const namespace = (query as { [DATABASE]?: string })[DATABASE] ?? fallbackNamespace;
  if (namespace !== undefined) attributes["db.namespace"] = namespace;
  const summary = summaryOf(query);
  if (summary !== undefined) {
    attributes["db.operation.name"] = summary.operation;
    attributes["db.query.summary"] = summary.text;
    if (summary.procedure !== undefined) attributes["db.stored_procedure.name"] = summary.procedure;
  }
  if (tables.length === 1) attributes["db.collection.name"] = tables[0];
  if (error !== undefined) attributes["error.type"] = error.code ?? error.name;
  const statusCode = error && serverCodeOf(error);
  if (statusCode !== undefined) attributes["db.response.status_code"] = statusCode;
  // It is the user's label, and need not be the name that `db.namespace` stands for.
  if (dbName !== undefined) attributes["queryd.db_name"] = dbName;
  return attributes;
}

export function codeAttributes({
  callsite,
  callers,
}: Pick<QueryRecord, "callsite" | "callers">): Attributes | undefined {
  if (callsite === undefined) return undefined;
  return {
    "code.file.path": callsite.file,
    "code.line.number": callsite.line,
    "code.column.number": callsite.column,
    "code.function.name": callsite.function,
    "queryd.dependency": callsite.dependency,
    "queryd.callers": callers?.map(({ file, line }) => `${file}:${line}`),
  };
}
