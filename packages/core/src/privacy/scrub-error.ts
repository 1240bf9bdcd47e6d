import { type QueryError, SERVER_CODE } from "../records/query-error.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import type { Statement } from "../statement/statement.ts";
import { clip } from "../text/clip.ts";
import { type Author, authorOf } from "./error-author.ts";
import { knownLength } from "./error-wordings.ts";
import { type Clues, scrubMessage } from "./scrub-message.ts";
import { findServerCode } from "./server-code.ts";

interface FailedStatement {
  readonly statement: Statement;
  readonly text: string;
  readonly params: readonly unknown[] | undefined;
}

const MAX_MESSAGE_LENGTH = 500;
const MAX_SCANNED_LENGTH = 2000;
const MAX_SCANNED_VALUES = 1000;
const PLAIN_LABEL = /^[\w.-]{1,64}$/;
const RAISED = "raised by a function or trigger: ?";

/** Reads what was thrown, never changes it, and never throws. */
export function scrubError(thrown: unknown, failed: FailedStatement): QueryError {
  try {
    const error = describe(Object(thrown), typeof thrown === "string" ? thrown : undefined, failed);
    const serverCode = findServerCode(Object(thrown), failed.statement.dialect);
    return Object.freeze(Object.defineProperty(error, SERVER_CODE, { value: serverCode }));
  } catch {
    return { name: "Error", message: "?" };
  }
}

function describe(outer: Record<string, unknown>, text: string | undefined, failed: FailedStatement): QueryError {
  // A query builder may wrap the driver's error in one of its own, which quotes the whole statement.
  const cause: Record<string, unknown> = Object(outer.cause ?? outer.original);
  const error = outer.code === undefined && cause.code !== undefined ? cause : outer;
  const code = plainLabel(error.code);
  const original = text ?? messageOf(error);
  const author = authorOf(error, code ?? "", original, failed.statement.dialect);
  const trustedLength = trustedLengthOf(original, author);
  const clues = { ...cluesOf(failed), code, trustedLength, isFromServer: author !== "client" };

  const message = author === "application" ? RAISED : scrubMessage(original, clues);
  const names = (trustedLength > 0 ? namesOf(error) : []).filter(
    ([, name]) => !message.includes(`"${name}"`) && (author === "database" || !clues.isInValue(name)),
  );
  const suffix = names.length > 0 ? ` (${names.map((pair) => pair.join(" ")).join(", ")})` : "";
  return withoutUndefined({
    name: plainLabel(error.name) ?? "Error",
    code,
    message: clip(message + suffix, MAX_MESSAGE_LENGTH),
  });
}

/** A message that may be the application's counts as the database's only as far as it is worded like one of those. */
function trustedLengthOf(message: string, author: Author): number {
  if (author === "application") return 0;
  return author === "either" ? knownLength(message) : message.length;
}

function plainLabel(value: unknown): string | undefined {
  const text = typeof value === "number" ? String(value) : value;
  return typeof text === "string" && PLAIN_LABEL.test(text) ? text : undefined;
}

function messageOf(error: Record<string, unknown>): string {
  const message = error.sqlMessage ?? error.message;
  if (typeof message !== "string") return "";
  // The MariaDB connector wraps the server's message in "(conn:7, no: 1062, SQLState: 23000) ...\nsql: ...".
  const bare = clip(message, MAX_SCANNED_LENGTH).replace(/^\(conn[^)]*\) (.*?)(?:\nsql: .*)?$/s, "$1");
  return bare.replace(/\s+/g, " ").trim();
}

/** PostgreSQL sends these names apart from the message, whatever its language. postgres.js adds `_name`. */
function namesOf(error: Record<string, unknown>): [string, string][] {
  return ["constraint", "table", "column"].flatMap((field) => {
    const name = error[field] ?? error[`${field}_name`];
    return typeof name === "string" ? [[field, name] as [string, string]] : [];
  });
}

function cluesOf({ statement, text, params }: FailedStatement): Pick<Clues, "isName" | "isInValue"> {
  const sql = statement.sql.toLowerCase();
  const words = new Set(sql.split(/[^\p{L}\p{N}_$]+/u));
  const values = (params ?? [])
    .slice(0, MAX_SCANNED_VALUES)
    .flatMap((param) => (Array.isArray(param) ? param.slice(0, MAX_SCANNED_VALUES) : [param]))
    .filter((value) => typeof value === "string");

  function isName(name: string): boolean {
    const folded = name.toLowerCase();
    return folded !== "" && (words.has(folded) || sql.includes(`"${folded}"`) || sql.includes(`\`${folded}\``));
  }
  return {
    isName,
    isInValue: (piece) =>
      values.some((value) => value.includes(piece)) || (text.includes(piece) && !sql.includes(piece.toLowerCase())),
  };
}
