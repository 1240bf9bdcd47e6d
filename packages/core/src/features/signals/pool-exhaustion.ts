import { locationOf } from "../../callsite/location.ts";
import type { Connection } from "../../connections/connection.ts";
import type { Holder } from "../../connections/holder.ts";
import { abbreviateSQL } from "../../text/abbreviate-sql.ts";
import { count, duration, plural } from "../../text/figures.ts";
import type { Signal } from "./signal.ts";

const MAX_NAMED = 3;
const SQL_WIDTH = 60;

/** The connections that one line holds for one route. */
interface Group {
  readonly name: string;
  /** The connection that it has held longest, and its holder. */
  readonly connection: Connection;
  readonly holder: Holder;
  size: number;
}

/** A caller has waited `threshold` milliseconds for a connection, and every connection is held. */
export const poolExhaustion: Signal = {
  defaults: { threshold: 1000 },
  dependsOnSpeed: true,
  create({ threshold }) {
    const reported = new WeakSet<object>();
    return {
      pool(pool, time) {
        const { queue } = pool;
        if (queue === undefined || time - queue.since < threshold || reported.has(queue)) return undefined;
        const held = pool.held();
        // With room in the pool, the wait is for the server to accept a connection.
        const groups = pool.isFull(held.length) ? groupsOf(held) : [];
        const [main] = groups;
        if (main === undefined) return undefined;
        reported.add(queue);
        const waitedMs = time - queue.since;
        const { connection, holder } = main;
        const isIdle = connection.idleMs(time) > (time - holder.since) / 2;
        return {
          holder,
          callsite: connection.callsite(),
          severity: "critical",
          message: `Pool exhausted: ${plural(pool.waitingCount, "caller")} waiting, for ${duration(waitedMs)} or more, with ${plural(held.length, "connection")} held: ${describe(groups, time)}`,
          fix: {
            summary: isIdle
              ? "Release the connection before other slow work, and never ask the pool for a second one while holding the first."
              : "Shorten the statements that hold the connections, or run fewer at once. Enlarge the pool only if the server has room.",
          },
          count: pool.waitingCount,
          durationMs: waitedMs,
        };
      },
    };
  },
};

/** The largest first; among equals, the one that has held longest. */
function groupsOf(held: readonly Connection[]): Group[] {
  const groups = new Map<string, Group>();
  for (const connection of held.toSorted((a, b) => (a.holder?.since ?? 0) - (b.holder?.since ?? 0))) {
    const { holder } = connection;
    if (holder === undefined) continue;
    const name = nameOf(connection, holder);
    const group = groups.get(name) ?? { name, connection, holder, size: 0 };
    group.size++;
    groups.set(name, group);
  }
  return [...groups.values()].sort((a, b) => b.size - a.size);
}

function nameOf(connection: Connection, { asyncContext }: Holder): string {
  const { latest } = connection;
  const route = asyncContext.scope?.context.route;
  const callsite = connection.callsite();
  if (callsite === undefined) latest?.wantCallsites();
  const place = callsite
    ? `at ${locationOf(callsite)}`
    : latest && `for ${abbreviateSQL(latest.statement.sql, SQL_WIDTH)}`;
  return [route && `by ${route}`, place].filter(Boolean).join(" ") || "at an unknown line";
}

function describe(groups: readonly Group[], time: number): string {
  const named = groups
    .slice(0, MAX_NAMED)
    .map(({ size, name, holder }) => `${count(size)} ${name} (${duration(time - holder.since)})`);
  const otherCount = groups.slice(MAX_NAMED).reduce((sum, { size }) => sum + size, 0);
  return (otherCount > 0 ? [...named, `${count(otherCount)} elsewhere`] : named).join(", ");
}
