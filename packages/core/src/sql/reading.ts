import type { Dialect } from "../records/dialect.ts";

/** The rules on which servers, or the modes of one server, disagree about where a string or comment ends. */
export const Rule = {
  BackslashInSingleQuotes: 1,
  BackslashInDoubleQuotes: 2,
  NestedComments: 4,
  /** MySQL runs the inside of a `/*!` comment, unless it asks for a later version. */
  RunsConditionalComments: 8,
  /** MySQL wants a space after the dashes of a comment: `5--1` is six. */
  DashesNeedSpace: 16,
} as const;

/** One way to lex a text: a set of `Rule` bits. */
export type Reading = number;

const BACKSLASHES = Rule.BackslashInSingleQuotes | Rule.BackslashInDoubleQuotes;

export function usualReading(dialect: Dialect): Reading {
  if (dialect === "postgres") return Rule.NestedComments;
  return dialect === "mysql" ? BACKSLASHES | Rule.DashesNeedSpace : 0;
}

// Each entry is the rules that one mode turns over. Some are no mode of that server: text written for another server's
// rules reaches it all the same, and fails with its values in it.
const MODES: Record<Dialect, readonly number[]> = {
  postgres: [Rule.BackslashInSingleQuotes], // standard_conforming_strings = off
  mysql: [
    BACKSLASHES, // NO_BACKSLASH_ESCAPES
    Rule.BackslashInDoubleQuotes, // ANSI_QUOTES
    Rule.RunsConditionalComments,
    Rule.NestedComments,
    Rule.DashesNeedSpace,
  ],
  sqlite: [Rule.BackslashInSingleQuotes, Rule.NestedComments],
};

/** The other readings worth trying, given the rules that decided something in the usual one. */
export function rivalReadings(dialect: Dialect, decidingRules: number): Reading[] {
  return MODES[dialect].filter((rules) => (rules & decidingRules) !== 0).map((rules) => usualReading(dialect) ^ rules);
}
