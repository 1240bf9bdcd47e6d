import { aString, type Check, fields, refuse } from "../validate/checks.ts";
import type { Sighting } from "./sighting.ts";

/** Findings to leave out. A rule applies where all of its fields match. Statements are recorded all the same. */
export interface IgnoreRule {
  signal?: string | undefined;
  /** A glob for the end of the finding's path, such as `scripts/**`. `*` stays within a folder, `**` does not. */
  file?: string | undefined;
  /** One of the statement's tables, with or without its schema. */
  table?: string | undefined;
  route?: string | undefined;
  fingerprint?: string | undefined;
}

const RULE_FIELDS = { signal: aString, file: aString, table: aString, route: aString, fingerprint: aString };

export const anIgnoreRule: Check = (value, name) => {
  fields(RULE_FIELDS)(value, name);
  // An empty rule would match everything.
  if (Object.values(value as IgnoreRule).some((field) => field !== undefined)) return;
  refuse(value, name, `an object with one of ${Object.keys(RULE_FIELDS).join(", ")}`);
};

export function compileIgnore(rules: readonly IgnoreRule[]): (sighting: Sighting) => boolean {
  const tests = rules.map(compileRule);
  return (sighting) => tests.some((matches) => matches(sighting));
}

function compileRule({ signal, file, table, route, fingerprint }: IgnoreRule): (sighting: Sighting) => boolean {
  const path = file === undefined ? undefined : globToRegExp(file);
  const isTable = (name: string): boolean => `.${name}`.toLowerCase().endsWith(`.${table}`.toLowerCase());
  return (sighting) =>
    (signal === undefined || signal === sighting.signal) &&
    (route === undefined || route === sighting.context?.route) &&
    (fingerprint === undefined || fingerprint === sighting.statement.fingerprint) &&
    (table === undefined || sighting.statement.tables?.some(isTable) === true) &&
    (path === undefined ||
      (sighting.callsite !== undefined && path.test(sighting.callsite.file.replaceAll("\\", "/"))));
}

const WILDCARDS: Record<string, string | undefined> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };

function globToRegExp(glob: string): RegExp {
  const pattern = glob
    .replaceAll("\\", "/")
    .replace(/^\.\//, "")
    .replace(/\*\*\/|\*\*|[*?.+^${}()|[\]]/g, (special) => WILDCARDS[special] ?? `\\${special}`);
  return new RegExp(`(?:^|/)${pattern}$`);
}
