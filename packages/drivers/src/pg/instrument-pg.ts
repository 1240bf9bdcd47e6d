import {
  type Adapter,
  databaseNameIn,
  isEnabled,
  type ObservedClient,
  observeClient,
  observedClientOf,
  type Queryd,
  type QuerydOptions,
  resolveQueryd,
  SQL,
} from "@queryd/core";
import { commenterFor, type DriverSettings } from "../comments/sqlcommenter.ts";
import { pgObstacle } from "./cancel-request.ts";
import { ClientHook } from "./client-hook.ts";
import type { Client, Pool } from "./driver.ts";
import { PgPlanPool } from "./plan-pool.ts";
import { PoolHook } from "./pool-hook.ts";

const PG: Adapter = { source: "pg", language: SQL.postgres, layer: "driver", blindToTransactions: false };
const NO_PLANS = "`explain` needs a connection of its own, which a single pg Client cannot lend. Instrument a Pool.";
const MAX_ADDRESSES = 100;

const byAddress = new WeakMap<Queryd, Map<string, ObservedClient>>();

/**
 * Records every statement of a pg `Pool` or `Client`, and returns the same object. A client that is checked out at
 * this moment is recorded from its next checkout.
 *
 * @example
 * const queryd = createQueryd({ onSlowQuery });
 * const pool = instrumentPg(new pg.Pool(), queryd);
 */
export function instrumentPg<Target extends { query: unknown; connect: unknown }>(
  poolOrClient: Target,
  options?: QuerydOptions | Queryd,
  settings?: DriverSettings,
): Target {
  const target = poolOrClient as unknown as Pool | Client;
  if (![target?.query, poolOrClient?.connect, target?.on].every((method) => typeof method === "function")) {
    throw new TypeError(
      "queryd: instrumentPg needs a Pool or a Client of pg. For postgres.js, use instrumentPostgres.",
    );
  }
  const commenter = commenterFor(settings);
  const queryd = resolveQueryd(options);
  if (!isEnabled(queryd)) return poolOrClient;

  const uncancellable = pgObstacle(target);
  if ("totalCount" in target) {
    const planPool = new PgPlanPool(target);
    observeClient(target, queryd, {
      ...PG,
      uncancellable,
      database: databaseNameIn(target.options),
      plans: () => planPool,
    });
  } else {
    observedClientOf(target).include(databaseOf(target, queryd, { ...PG, uncancellable, noPlans: NO_PLANS }));
  }
  const hook = "totalCount" in target ? PoolHook.of(target) : ClientHook.of(target);
  hook.commenter = commenter ?? hook.commenter;
  return poolOrClient;
}

/** A pool that is not pg's, such as Sequelize's, has many clients of one database, and a loop may go through them all. */
function databaseOf({ host, port, database }: Client, queryd: Queryd, adapter: Adapter): ObservedClient {
  const known = byAddress.get(queryd) ?? new Map<string, ObservedClient>();
  const address = JSON.stringify([host, port, database]);
  const observed = known.get(address) ?? observeClient({}, queryd, { ...adapter, database });
  if (known.size < MAX_ADDRESSES) byAddress.set(queryd, known.set(address, observed));
  return observed;
}
