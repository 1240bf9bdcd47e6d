import { Batch, OperationScope } from "@queryd/core";

/** What tRPC gives a middleware. */
export interface ProcedureCall<Result> {
  readonly path: string;
  readonly ctx: unknown;
  /** Early releases of tRPC 11 have none. */
  readonly batchIndex?: number;
  readonly next: () => Promise<Result>;
}

/** tRPC starts the calls of a batch one after another, without a pause. This is the last to have started. */
let latest: { readonly batch: Batch; readonly ctx: unknown; readonly batchIndex: number | undefined } | undefined;

/**
 * tRPC middleware that makes each procedure a route, such as `trpc post.byId`. Put it before any other middleware.
 *
 * @example
 * export const procedure = t.procedure.use(trpcContext());
 */
export function trpcContext(): <Result>(call: ProcedureCall<Result>) => Promise<Result> {
  return function querydContext(call) {
    return new OperationScope(`trpc ${call.path}`, batchOf(call)).run(() => call.next());
  };
}

function batchOf({ ctx, batchIndex }: ProcedureCall<unknown>): Batch {
  if (latest === undefined) queueMicrotask(forgetLatest);
  const isNext = batchIndex === undefined ? ctx !== undefined : batchIndex > (latest?.batchIndex ?? 0);
  const batch = latest !== undefined && latest.ctx === ctx && isNext ? latest.batch : new Batch();
  latest = { batch, ctx, batchIndex };
  return batch;
}

function forgetLatest(): void {
  latest = undefined;
}
