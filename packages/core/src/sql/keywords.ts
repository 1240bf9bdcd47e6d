import { HIGH_SEED, LOW_SEED, stepHigh, stepLow } from "../statement/hash.ts";

/** After these comes an operand, so a `-` is a sign. Fingerprints depend on this list: it never changes. */
// biome-ignore format: a word list
const BEFORE_OPERAND = [
  "ALL", "AND", "ASYMMETRIC", "BETWEEN", "BOTH", "BY", "CASE", "DEFAULT", "DISTINCT", "DIV", "ELSE", "ESCAPE", "FETCH",
  "FOR", "FROM", "GLOB", "HAVING", "ILIKE", "IN", "INTERVAL", "IS", "LEADING", "LIKE", "LIMIT", "MOD", "NOT", "OFFSET",
  "ON", "OR", "PLACING", "REGEXP", "RETURN", "RETURNING", "RLIKE", "SELECT", "SYMMETRIC", "THEN", "TO", "TRAILING",
  "VARIADIC", "WHEN", "WHERE", "XOR",
] as const;

/** Printed in upper case wherever they stand. */
// biome-ignore format: a word list
const RESERVED = [
  "ADD", "ALTER", "ANALYZE", "ANY", "ARRAY", "AS", "ASC", "CASCADE", "CAST", "CHECK", "COLLATE", "COLUMN",
  "CONCURRENTLY", "CONSTRAINT", "CREATE", "CROSS", "CURRENT_DATE", "CURRENT_TIME", "CURRENT_TIMESTAMP", "CURRENT_USER",
  "DELAYED", "DELETE", "DESC", "DO", "DROP", "END", "EXCEPT", "EXISTS", "EXPLAIN", "FALSE", "FOREIGN", "FULL", "GRANT",
  "GROUP", "HIGH_PRIORITY", "IF", "IGNORE", "INNER", "INSERT", "INTERSECT", "INTO", "ISOLATION", "JOIN", "LATERAL",
  "LEFT", "LOW_PRIORITY", "MATCHED", "MATERIALIZED", "MERGE", "NATURAL", "NOTHING", "NOWAIT", "NULL", "NULLS", "ONLY",
  "ORDER", "OUTER", "OVER", "PARTITION", "PRIMARY", "RECURSIVE", "REFERENCES", "RENAME", "RIGHT", "SAVEPOINT", "SET",
  "SOME", "STRAIGHT_JOIN", "TABLE", "TRUE", "UESCAPE", "UNION", "UNIQUE", "UNLOGGED", "UPDATE", "USING", "VALUES",
  "WINDOW", "WITH",
] as const;

/** Common as names too: printed in upper case only at the start of a statement, or after one of the listed words. */
// biome-ignore format: a word list
const KEYWORD_AFTER = {
  COMMITTED: ["READ"], CONFLICT: ["ON"], DUPLICATE: ["ON"], FIRST: ["NULLS", "FETCH"], FUNCTION: ["CREATE", "REPLACE"],
  INDEX: ["CREATE", "DROP", "UNIQUE", "ALTER"], KEY: ["PRIMARY", "FOREIGN", "DUPLICATE", "NO", "FOR"], LAST: ["NULLS"],
  LEVEL: ["ISOLATION"], LOCKED: ["SKIP"], NEXT: ["FETCH"], NO: ["FOR"], READ: ["LEVEL", "TRANSACTION", "REPEATABLE"],
  REPEATABLE: ["LEVEL"], REPLACE: ["OR"], SERIALIZABLE: ["LEVEL"], SHARE: ["FOR", "KEY"], SKIP: ["UPDATE", "SHARE"],
  TEMP: ["CREATE"], TEMPORARY: ["CREATE", "DROP"], TRANSACTION: ["START", "BEGIN", "SET", "PREPARE"],
  TRIGGER: ["CREATE", "DROP"], VIEW: ["CREATE", "DROP", "REPLACE", "MATERIALIZED"],
} as const;

/** Recognised by the analysis, and otherwise treated as names. */
// biome-ignore format: a word list
const UNRESERVED = [
  "ABORT", "ANALYSE", "ATOMIC", "BEGIN", "CALL", "CLUSTER", "COMMENT", "COMMIT", "COPY", "DATABASE", "DECLARE",
  "DESCRIBE", "DUAL", "DUMPFILE", "EXECUTE", "GLOBAL", "IDENTIFIED", "IMPORT", "INHERITS", "LOAD", "LOCAL", "LOCK", "OF",
  "OPTIMIZE", "OUTFILE", "PASSWORD", "POLICY", "PRAGMA", "PREPARE", "REASSIGN", "REFRESH", "REINDEX", "RELEASE",
  "REVOKE", "ROLE", "ROLLBACK", "ROW", "ROWS", "SCHEMA", "SECURITY", "SESSION", "START", "STATEMENT", "TABLES", "TIME",
  "TRUNCATE", "USER", "VACUUM", "VALUE", "VERBOSE", "XA", "ZONE",
] as const;

export type Keyword =
  | (typeof BEFORE_OPERAND)[number]
  | (typeof RESERVED)[number]
  | keyof typeof KEYWORD_AFTER
  | (typeof UNRESERVED)[number];

/** Indexed by keyword id. Id 0 is any other token. */
export const KEYWORDS: readonly (Keyword | "")[] = [
  "",
  ...BEFORE_OPERAND,
  ...RESERVED,
  ...(Object.keys(KEYWORD_AFTER) as Keyword[]),
  ...UNRESERVED,
];

const LAST_BEFORE_OPERAND_ID = BEFORE_OPERAND.length;
const LAST_RESERVED_ID = LAST_BEFORE_OPERAND_ID + RESERVED.length;

export function precedesOperand(id: number): boolean {
  return id !== 0 && id <= LAST_BEFORE_OPERAND_ID;
}

export function isReserved(id: number): boolean {
  return id !== 0 && id <= LAST_RESERVED_ID;
}

const PRECEDING_IDS = KEYWORDS.map((keyword) =>
  ((KEYWORD_AFTER as Record<string, readonly Keyword[]>)[keyword] ?? []).map((word) => KEYWORDS.indexOf(word)),
);

/** Whether a word reads as a keyword, given the word before it. */
export function readsAsKeyword(id: number, previousId: number): boolean {
  return id !== 0 && (id <= LAST_RESERVED_ID || PRECEDING_IDS[id]?.includes(previousId) === true);
}

// An open-addressed table on the hash that the lexer already has, so that no word is ever sliced out to be looked up.
const SLOT_MASK = 2047;
const slotIds = new Uint16Array(SLOT_MASK + 1);
const highById = new Int32Array(KEYWORDS.length);
const lowById = new Int32Array(KEYWORDS.length);

for (const [id, keyword] of KEYWORDS.entries()) {
  const codes = Array.from(keyword, (letter) => letter.charCodeAt(0));
  const high = codes.reduce(stepHigh, HIGH_SEED);
  highById[id] = high;
  lowById[id] = codes.reduce(stepLow, LOW_SEED);
  let slot = high & SLOT_MASK;
  while (slotIds[slot] !== 0) slot = (slot + 1) & SLOT_MASK;
  slotIds[slot] = id;
}

export function keywordIdOf(high: number, low: number): number {
  for (let slot = high & SLOT_MASK; ; slot = (slot + 1) & SLOT_MASK) {
    const id = slotIds[slot] ?? 0;
    if (id === 0 || (highById[id] === high && lowById[id] === low)) return id;
  }
}
