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

/** The `ignore` option. */
export class IgnoreRules {
  readonly #rules: readonly { route: string | undefined; matches(occurrence: Occurrence): boolean }[];

  constructor(rules: readonly IgnoreRule[]) {
    this.#rules = rules.map((rule) => ({ route: rule.route, matches: compileRule(rule) }));
  }

  /** Whatever its route turns out to be. */
  ignoreAnywhere(occurrence: Occurrence): boolean {
    return this.#some(occurrence, (route) => route === undefined);
  }

  /** On the route that it has at this moment. */
  readonly ignoreOnRoute = (occurrence: Occurrence): boolean =>
    this.#some(occurrence, (route) => route !== undefined && route === occurrence.context?.route);

  ignoreOnSomeRoute(occurrence: Occurrence): boolean {
    return this.#some(occurrence, (route) => route !== undefined);
  }

  #some(occurrence: Occurrence, fits: (route: string | undefined) => boolean): boolean {
    return !occurrence.isExempt && this.#rules.some(({ route, matches }) => fits(route) && matches(occurrence));
  }
}

/** All of it but the route. */
function compileRule({ signal, file, table, fingerprint }: IgnoreRule): (occurrence: Occurrence) => boolean {
  const path = file === undefined ? undefined : matchingGlobs([file]);
  const isTable = (name: string): boolean => `.${name}`.toLowerCase().endsWith(`.${table}`.toLowerCase());
  return (occurrence) =>
    (signal === undefined || signal === occurrence.signal) &&
    (fingerprint === undefined || fingerprint === occurrence.statement.fingerprint) &&
    (table === undefined || occurrence.statement.tables?.some(isTable) === true) &&
    (path === undefined || (occurrence.callsite !== undefined && path(occurrence.callsite.file)));
}
