import type { Screen } from "@queryd/core";

/** What a command has of the process that runs it. */
export interface Shell {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly screen: Screen;
  /** Aborted once nobody reads the output. */
  readonly signal: AbortSignal;
  /** Writes the text and a line break to standard output. */
  print(text: string): void;
  /** The same, to standard error. */
  warn(text: string): void;
}
