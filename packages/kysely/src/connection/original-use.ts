import { type Bypass, replaceMethod, withStackRoom } from "@queryd/core";
import type { CompiledQuery, QueryExecutor } from "kysely";

const USE = Symbol.for("queryd.kysely.originalUse");
const ABOUT_ROWS = /^(?:Select|Insert|Update|Delete|Merge)QueryNode$/;

const GAP =
  "Queries ran on the Kysely instance that withDebug was given, and are not recorded. Use the copy that withDebug " +
  "returns, or instrumentDialect.";

/** Counts the builders that are executed on the original of a `withDebug` copy from now on. Migrations run on others. */
export function useOfOriginal(executor: QueryExecutor): Bypass {
  const use = (executor as { [USE]?: { count: number } })[USE] ?? countOn(executor);
  return since(use, use.count);
}

function countOn(executor: QueryExecutor): { count: number } {
  const use = { count: 0 };
  Reflect.defineProperty(executor, USE, { value: use });
  replaceMethod(
    executor,
    "executeQuery",
    (execute) =>
      function (this: QueryExecutor, ...args) {
        if (ABOUT_ROWS.test((args[0] as Partial<CompiledQuery>).query?.kind ?? "")) use.count++;
        return withStackRoom(3, () => execute.apply(this, args));
      } as QueryExecutor["executeQuery"],
  );
  return use;
}

// Apart from the executor, so that it does not keep that alive.
function since(use: { count: number }, start: number): Bypass {
  return {
    gap: GAP,
    get count(): number {
      return use.count - start;
    },
  };
}
