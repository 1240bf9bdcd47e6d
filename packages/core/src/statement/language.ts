import type { Dialect } from "../records/dialect.ts";
import type { Outline } from "./outline.ts";
import type { Statement } from "./statement.ts";

/** How the commands of one kind of store are read. Each language hides its own values. */
export interface Language {
  readonly dialect: Dialect;
  /** All that may be shown of a command. It is asked for each one sent, so it answers from a cache. */
  describe(text: string, params: readonly unknown[] | undefined): Statement;
  /** Which of its values are keys, limits and so on: all that signals need to find loops. It may be dear. */
  outline(statement: Statement, text: string, maxLength?: number): Outline | undefined;
}
