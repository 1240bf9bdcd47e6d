/** One way to run the workload. It has a process to itself, since the hooks of AsyncLocalStorage and of peers are global. */
export interface Contender {
  /** Runs the statement with that index, with `id` among its parameters. */
  query(index: number, id: number): PromiseLike<unknown>;
  inScope(id: number, fn: () => Promise<void>): PromiseLike<void>;
  /** How many statements it has recorded. Absent if it is not meant to record any. */
  recordedCount?(): number | Promise<number>;
}

export interface Entry {
  /** A file of this folder. */
  client: "core" | "kysely" | "prisma" | "pg";
  hook: string;
  scopesPerRound: number;
  /** Scopes run before each round, and not timed. */
  leadInScopes?: number;
  url?: string;
  statementsPerScope?: number;
  distinctStatements?: number;
  concurrentScopes?: number;
  maxMetrics?: number;
}

export const STATEMENTS_PER_SCOPE = 20;
export const POST_COUNT = 2000;

const COLUMNS = ["title", "published", "views", "created_at", "author_id"];

/** Twenty different select lists on the demo's posts. */
export const SELECT_LISTS: string[][] = Array.from({ length: STATEMENTS_PER_SCOPE }, (_, index) => [
  "id",
  ...COLUMNS.filter((_, bit) => ((index + 1) >> bit) & 1),
]);

export const unscoped: Contender["inScope"] = (_id, fn) => fn();
