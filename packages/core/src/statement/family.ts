import type { SnapshotFinding } from "../records/snapshot.ts";

const NAME = '(?:"[^"]*"|`[^`]*`|[\\p{L}_][\\p{L}\\p{N}_$]*)';
const PATH = new RegExp(`${NAME}(?:\\.${NAME})*`, "gu");
const PART = new RegExp(NAME, "gu");
const QUALIFIED_TABLE = new RegExp(`\\b(?:FROM|JOIN|INTO|UPDATE|USING|TABLE|ONLY) (${NAME})\\.`, "gu");

/** The schemas that a normalised text puts before its tables, as it spells them. */
export function schemasIn(sql: string): string[] {
  return [...new Set(Array.from(sql.matchAll(QUALIFIED_TABLE), ([, schema]) => schema as string))];
}

/**
 * Equal for statements that differ only in their schemas, as those of one line do when each tenant has its own.
 * A statement that names no schema, or whose text was cut, is known by its fingerprint alone.
 */
export function familyOf({ sql, fingerprint }: { sql?: string; fingerprint?: string }): string | undefined {
  const schemas = sql === undefined || sql.endsWith("*/") ? [] : schemasIn(sql);
  if (sql === undefined || fingerprint === undefined || schemas.length === 0) return fingerprint;
  return sql.replace(PATH, (path) => {
    const parts: string[] = path.match(PART) ?? [];
    const own = parts.length > 1 && schemas.includes(parts[0] as string) ? parts.slice(1) : parts;
    return own.map((part) => (/^["`]/.test(part) ? part : part.toLowerCase())).join(".");
  });
}

/** A finding's `problem`, whichever tenant's statement stands for it. Any snapshot holds enough to tell. */
export function commonProblemOf(finding: SnapshotFinding): string {
  const { problem, fingerprint } = finding;
  if (!fingerprint || !problem.endsWith(fingerprint)) return problem;
  return `${problem.slice(0, -fingerprint.length)}${familyOf(finding)}`;
}
