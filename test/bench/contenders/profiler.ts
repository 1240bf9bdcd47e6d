import { createQueryd, type Queryd, runWithDbContext } from "queryd";
import { type Contender, type Entry, unscoped } from "./workload.ts";

/** An instance with its default settings, unless the hook is "off" or "always". */
export function profiler({ hook, maxMetrics }: Entry): { queryd: Queryd } & Omit<Contender, "query"> {
  if (hook === "off") return { queryd: createQueryd({ enabled: false }), inScope: unscoped };
  const queryd = createQueryd({ maxMetrics, ...(hook === "always" && { callsites: "always" }) });
  return {
    queryd,
    inScope: (id, fn) => runWithDbContext({ requestId: `request-${id}`, route: "GET /posts" }, fn),
    recordedCount: () => queryd.getSummary().totalQueries,
  };
}
