import { matchingGlobs } from "../callsite/glob.ts";
import { aString, type Check, fields, refuse } from "../validate/checks.ts";
import type { Occurrence } from "./occurrence.ts";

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

export function compileIgnore(rules: readonly IgnoreRule[]): (occurrence: Occurrence) => boolean {
  const tests = rules.map(compileRule);
  return (occurrence) => tests.some((matches) => matches(occurrence));
}

function compileRule({ signal, file, table, route, fingerprint }: IgnoreRule): (occurrence: Occurrence) => boolean {
  const path = file === undefined ? undefined : matchingGlobs([file]);
  const isTable = (name: string): boolean => `.${name}`.toLowerCase().endsWith(`.${table}`.toLowerCase());
  return (occurrence) =>
    (signal === undefined || signal === occurrence.signal) &&
    (route === undefined || route === occurrence.context?.route) &&
    (fingerprint === undefined || fingerprint === occurrence.statement.fingerprint) &&
    (table === undefined || occurrence.statement.tables?.some(isTable) === true) &&
    (path === undefined || (occurrence.callsite !== undefined && path(occurrence.callsite.file)));
}
