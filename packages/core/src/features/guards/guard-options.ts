import { aBoolean, anArrayOf, type Check, expecting, oneOf } from "../../validate/checks.ts";

/** Each guard is off unless named. They catch mistakes, and do not replace the database's permissions. */
export interface GuardOptions {
  /** Refuses an UPDATE or DELETE with no real filter, `WHERE 1=1` included. */
  requireWhere?: boolean | undefined;
  /** Refuses changes to the schema, and TRUNCATE. */
  blockDDL?: boolean | undefined;
  /** Refuses any write to these tables, such as `["ledger", "audit.events"]`. Case is ignored. */
  protectedTables?: readonly string[] | undefined;
  /** Refuses every write. A function is asked before each write, and must answer at once. */
  readOnly?: boolean | (() => boolean) | undefined;
  /** With `"report"`, what would be refused is a finding, and is sent all the same. Default: `"throw"`. */
  mode?: "throw" | "report" | undefined;
}

export const GUARD_CHECKS: Record<keyof GuardOptions, Check> = {
  requireWhere: aBoolean,
  blockDDL: aBoolean,
  protectedTables: anArrayOf(
    expecting(
      "a table's name, without quotes or wildcards",
      (name) => typeof name === "string" && /^[^"`*]+$/.test(name),
    ),
  ),
  readOnly: expecting("true, false or a function", (value) => ["boolean", "function"].includes(typeof value)),
  mode: oneOf("throw", "report"),
};
