import { ERROR_WORDS } from "./error-words.ts";

/** What is known of the statement that failed. */
export interface Clues {
  /** The normalised SQL holds this name, so it is no secret. */
  isName(text: string): boolean;
  /** A parameter, literal or comment holds this text. */
  isInValue(text: string): boolean;
  /** Without a code, the message may be anyone's wording. */
  readonly code: string | undefined;
  /** Nothing but punctuation is kept from here on. */
  readonly trustedLength: number;
  /** A server also knows the values of rows, which `isInValue` does not. */
  readonly isFromServer: boolean;
}

const PIECE =
  /\s+|\(\d+(?:,\d+)?\)|"[^"]*"|'[^']*'|`[^`]*`|\$\d+|[A-Za-z_][\w$]*(?:[-/.'][A-Za-z_][\w$]*)*|[:;,.()=<>]/y;
const BEFORE_NAME =
  /^(?:column|constraint|relation|table|key|field|index|view|function|schema|sequence|type|enum|policy|savepoint|named|reference|references|name|for)$/;
const BEFORE_SIZE = /^(?:varying|character|numeric|bit)$/;
// These messages name parts of the schema that the statement itself may never mention.
const ABOUT_SCHEMA = new RegExp(
  "^(?:duplicate key|null value in|new row|insert or update on|update or delete on|conflicting key|permission denied|" +
    "cannot add or|cannot delete or|constraint `|check constraint '|(?:SQLITE_\\w+: )*[a-z ]+ constraint failed|" +
    "data too long|out of range value|column '\\w+' cannot be null|field '\\w+' doesn't have)",
  "i",
);
// What follows a name that was looked up, which a row or dynamic SQL may have supplied.
const AFTER_LOOK_UP = /^(?:\((?!\d)| (?:does not|doesn't) exist| already exists)/;
// After their colon, these go on in the server's own words.
const WORDS_AFTER_COLON = /^(?:operator does not exist: [\w ]+ [^\w\s]+ [\w ]+$|pool timeout:)/;
// MySQL puts the value first and the name last. The anchor keeps a value from posing as the name.
const TRAILING_NAME = / for (?:key|column) ((?:'[^']*'|`[^`]*`)(?:\.`[^`]*`)*)(?: at row \d+)?$/;

/**
 * Keeps a message up to the first thing that might be a value, and puts `?` for the rest. A value can hold quotes and
 * any words at all, so nothing that follows the start of one can be trusted.
 */
export function scrubMessage(message: string, clues: Clues): string {
  const aboutSchema = clues.code !== undefined && ABOUT_SCHEMA.test(message);
  const isSafeName = (name: string): boolean =>
    name.split(".").every(clues.isName) || clues.isName(name) || (aboutSchema && !clues.isInValue(name));
  if (clues.trustedLength === 0 && message !== "") return "?";
  let kept = "";
  let previousWord = "";
  let listingNames = false;

  function isSafe(piece: string): boolean {
    if (kept.length >= clues.trustedLength && /^[\w"'`]/.test(piece)) return false;
    if (/^["'`]/.test(piece)) {
      const name = piece.slice(1, -1);
      if (BEFORE_NAME.test(previousWord) && !kept.endsWith(": "))
        return isSafeName(name) || isQualifiedName(name, clues);
      return piece.startsWith("`") && aboutSchema && isSafeName(name);
    }
    if (/^\(\d/.test(piece)) return BEFORE_SIZE.test(previousWord);
    if (!/^\w/.test(piece)) return !piece.startsWith("$") || previousWord === "parameter";
    if (piece === clues.code || /^SQLITE_[A-Z_]+$/.test(piece)) return true;
    if (listingNames || (BEFORE_NAME.test(previousWord) && !ERROR_WORDS.has(piece.toLowerCase())))
      return isSafeName(piece);
    if (AFTER_LOOK_UP.test(message.slice(kept.length + piece.length)) && BEFORE_NAME.test(previousWord))
      return isSafeName(piece);
    // A value may be made of the same words as a message. Databases put one only in quotes or after a colon.
    const isAfterColon = kept.replace(/SQLITE_\w+:/g, "").includes(":");
    if (isAfterColon && clues.isFromServer && !aboutSchema && !WORDS_AFTER_COLON.test(message))
      return isSafeName(piece);
    const mayBeValue = clues.code === undefined || (isAfterColon && !aboutSchema);
    return ERROR_WORDS.has(piece.toLowerCase()) && !(mayBeValue && clues.isInValue(piece));
  }

  while (kept.length < message.length) {
    PIECE.lastIndex = kept.length;
    const piece = PIECE.exec(message)?.[0];
    if (piece === undefined || !isSafe(piece)) return `${kept.replace(/\($/, " ")}?${trailingName(message, clues)}`;
    kept += piece;
    if (/^[\w"'`]/.test(piece)) previousWord = piece.toLowerCase();
    // SQLite: "UNIQUE constraint failed: users.org, users.email".
    listingNames ||= kept.endsWith("constraint failed:");
  }
  return kept;
}

// MySQL says "Table 'shop.users' doesn't exist" of a statement that said only "users".
function isQualifiedName(name: string, clues: Clues): boolean {
  const [database = "", table, ...rest] = name.split(".");
  return table !== undefined && rest.length === 0 && clues.isName(table) && !clues.isInValue(database);
}

function trailingName(message: string, clues: Clues): string {
  if (clues.code === undefined || !/^(?:Duplicate entry|Incorrect \w+ value:) '/.test(message)) return "";
  const [suffix = "", name = ""] = TRAILING_NAME.exec(message) ?? [];
  const bare = name.slice(1, -1);
  return clues.isInValue(bare) && !clues.isName(bare) ? "" : suffix.replace(/ at row \d+$/, "");
}
