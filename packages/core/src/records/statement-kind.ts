export type StatementKind = "select" | "insert" | "update" | "delete" | "merge" | "ddl" | "transaction" | "other";
