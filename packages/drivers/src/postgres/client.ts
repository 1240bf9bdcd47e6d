import type { ObservedClient, PlanPool, Queryd } from "@queryd/core";
import type { Backends } from "./backends.ts";
import type { Comment } from "./comment.ts";
import type { PoolUsage } from "./pool-usage.ts";
import type { Pool } from "./postgres-internals.ts";

/** One pool, and what all its wrappers share. */
export interface Database {
  readonly pool: Pool;
  readonly usage: PoolUsage;
  readonly backends: Backends;
  readonly planPool: PlanPool;
  /** Each instance's own handle on it, which the wrappers include. */
  readonly byInstance: WeakMap<Queryd, ObservedClient>;
}

/** A pool with the instances that one wrapper records it for. */
export interface Client {
  readonly database: Database;
  readonly observed: ObservedClient;
  readonly comment: Comment | undefined;
}
