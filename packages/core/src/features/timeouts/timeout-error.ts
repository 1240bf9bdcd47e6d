import { TIMEOUT_CODE } from "../../records/query-error.ts";

/** What the caller gets for a statement that the server stopped at queryd's request. */
export class TimeoutError extends Error {
  override readonly name = "QuerydTimeout";
  readonly code: typeof TIMEOUT_CODE = TIMEOUT_CODE;

  constructor(limitMs: number, cause: unknown) {
    super(`queryd: the statement was cancelled at its limit of ${limitMs} ms (guards.timeoutMs)`, { cause });
  }
}

/** PostgreSQL's query_canceled, or MySQL's ER_QUERY_INTERRUPTED. */
export function isCancellation(error: unknown): boolean {
  const { code, errno } = Object(error) as { code?: unknown; errno?: unknown };
  return code === "57014" || code === "1317" || errno === 1317;
}
