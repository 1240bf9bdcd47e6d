import { replaceMethod } from "@queryd/core";
import type { RootClient, Span } from "./root-client.ts";

export interface SpanHooks {
  /** Prisma leaves out its span for each statement unless this is true. */
  wantsStatements(): boolean;
  /** `run` calls the adapter's `connect` before it returns. */
  connect(run: () => unknown): unknown;
  startTransaction(run: () => Promise<unknown>): Promise<unknown>;
  statement(sql: string, run: () => Promise<unknown>): Promise<unknown>;
}

/** Steps inside the spans that Prisma opens for tracing. A tracer, if there is one, still gets every span. */
export function hookSpans(root: RootClient, hooks: SpanHooks): boolean {
  const helper = root._tracingHelper;
  if (typeof helper?.runInChildSpan !== "function" || typeof helper.isEnabled !== "function") return false;

  replaceMethod(helper, "isEnabled", (isEnabled) => (): boolean => hooks.wantsStatements() || isEnabled.call(helper));
  replaceMethod(helper, "runInChildSpan", (runInChildSpan) => {
    function stepInside(span: Span, run: () => unknown): unknown {
      const proceed = (): Promise<unknown> => runInChildSpan.call(helper, span, run) as Promise<unknown>;
      if (span === "connect") return hooks.connect(proceed);
      if (span === "start_transaction") return hooks.startTransaction(proceed);
      const sql = typeof span === "object" && span.name === "db_query" && span.attributes?.["db.query.text"];
      return typeof sql === "string" ? hooks.statement(sql, proceed) : proceed();
    }
    return (span, run): unknown =>
      span === "connect" || hooks.wantsStatements() ? stepInside(span, run) : runInChildSpan.call(helper, span, run);
  });
  return true;
}
