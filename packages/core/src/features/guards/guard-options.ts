import { aBoolean, anArrayOf, type Check, expecting, fields, oneOf } from "../../validate/checks.ts";
import { aTimeout, type TimeoutLimits } from "../timeouts/timeout-options.ts";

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
  /** Cancels a statement that runs this long, on the server. A number, or `{ overall, kinds, tables }`. */
  timeoutMs?: number | TimeoutLimits | undefined;
  /** With `"report"`, what would be refused is a finding, and is sent all the same. Default: `"throw"`. */
  mode?: "throw" | "report" | undefined;
}

const CHECKS: Record<keyof GuardOptions, Check> = {
  requireWhere: aBoolean,
  blockDDL: aBoolean,
  protectedTables: anArrayOf(
    expecting(
      "a table's name, without quotes or wildcards",
      (name) => typeof name === "string" && /^[^"`*]+$/.test(name),
    ),
  ),
  readOnly: expecting("true, false or a function", (value) => ["boolean", "function"].includes(typeof value)),
  timeoutMs: aTimeout,
  mode: oneOf("throw", "report"),
};

export const someGuardOptions: Check = fields(CHECKS);
