/** A rule that a statement breaks, in words. It holds no value. */
export interface Violation {
  readonly rule: string;
  /** Completes "a statement that …". */
  readonly deed: string;
  /** The remedy, where it was not meant. */
  readonly remedy: string;
}

export function lacksFilter(verb: "UPDATE" | "DELETE", table = "a table"): Violation {
  return {
    rule: "guards.requireWhere",
    deed: `${verb === "UPDATE" ? "updates" : "deletes from"} ${table} with no real filter`,
    remedy: "Add a filter, and check that none of its values is undefined.",
  };
}

export function changesSchema(table: string | undefined): Violation {
  return {
    rule: "guards.blockDDL",
    deed: table === undefined ? "changes the schema or truncates a table" : `runs DDL or TRUNCATE on ${table}`,
    remedy: "Move it to a migration.",
  };
}

export function writesProtected(table: string): Violation {
  return { rule: "guards.protectedTables", deed: `writes to ${table}`, remedy: "Leave that table as it is." };
}

export function writesAtAll(table: string | undefined): Violation {
  return {
    rule: "guards.readOnly",
    deed: table === undefined ? "may write" : `writes to ${table}`,
    remedy: "Run it when writes are allowed.",
  };
}

export function unchecked(rule: string, table: string | undefined): Violation {
  return {
    rule,
    deed: `${writesAtAll(table).deed} and could not be checked`,
    remedy: "onInternalError has the cause.",
  };
}
