import type { Queryd, Sending, Statement } from "@queryd/core";
import type { QueryId, RootOperationNode } from "kysely";
import { sharedState } from "./shared-state.ts";

/**
 * One execution, on its way from `transformQuery` to `transformResult`. A `queryId` cannot pair the two, since derived
 * builders and concurrent runs share it, so the run travels in the async context.
 */
export interface PluginRun {
  readonly queryd: Queryd;
  readonly queryId: QueryId;
  /** Cleared once settled: the caller's context outlives the query, and must not keep its parameters alive. */
  sending: Sending | undefined;
  /** Where starts are counted: the node that the plugin handed on, by which a second copy of it knows the run. */
  readonly handedOn?: WeakRef<RootOperationNode> | undefined;
  kind: "execute" | "stream" | "untimed";
  /** Set when the run is only presumed to come from `execute`, because this text always has. */
  readonly presumed: { readonly statement: Statement; readonly startedAtMs: number } | undefined;
}

/** Makes `run` the current one of its queryd instance, for the promises that Kysely is about to create. */
export function enterRun(run: PluginRun): void {
  const { runs } = sharedState();
  const current = runs.getStore();
  // Plugins of other instances, earlier in the list, have just entered theirs.
  const others = current?.[0]?.queryId === run.queryId && current.filter(({ queryd }) => queryd !== run.queryd);
  runs.enterWith(others ? [run, ...others] : [run]);
}

export function findRun(queryd: Queryd, queryId: QueryId): PluginRun | undefined {
  const current = sharedState().runs.getStore();
  return current?.[0]?.queryId === queryId ? current.find((run) => run.queryd === queryd) : undefined;
}
