import type { BaseAdapter } from "../capture/adapter.ts";
import type { Call } from "./call.ts";
import type { Series } from "./series.ts";

/** Named like a foreign key, and not like a link to the same table. */
const OTHER_KEY = /^(?!.*(?:[Pp]arent|[Nn]ext|[Pp]rev)).+(?:_id|Id|ID)$/;

export interface SchemaAdapter extends BaseAdapter {
  /** The table whose rows a column identifies, as a key or a foreign key, where the adapter has a schema that tells. */
  referentOf?(table: string, column: string): string | undefined;
}

/** Whether each key was taken from the row before, as in a walk up a tree. Small ids often match by chance. */
export function isChain(series: Series): boolean {
  const { calls } = series;
  const [first, ...rest] = calls;
  if (!rest.every((call, index) => waitedFor(call, calls[index] as Call))) return false;
  const links = rest[0]?.lead.links?.filter((link) => rest.every(({ lead }) => lead.links?.includes(link))) ?? [];
  const { columns, latest, latestRow } = first.lead.group;
  // A walk goes on until its link is empty. A counter stops wherever its list does.
  const leadsOn = (link: number): boolean => latest === calls.at(-1)?.lead && (latestRow?.[link] ?? null) !== null;
  const isChance = (link: number): boolean =>
    OTHER_KEY.test(columns?.[link] ?? "") && countsUp(series) && leadsOn(link);
  return links.some((link) => !isChance(link) && !isRuledOut(series, columns?.[link]));
}

function waitedFor({ lead: { execution } }: Call, { lead: { execution: previous } }: Call): boolean {
  return execution.startedAt - (execution.poolWaitMs ?? 0) >= previous.startedAt + previous.durationMs;
}

function countsUp({ calls, keys: [position = 0] }: Series): boolean {
  const keys = calls.map(({ bindings }) => Number(bindings?.[position]?.values[0]));
  return keys.every((key, index) => key - index === keys[0]);
}

/** The schema says that the link and the key identify rows of different tables. */
function isRuledOut({ calls, terms, keys: [position = 0] }: Series, link: string | undefined): boolean {
  const { client, statement } = calls[0].lead.execution;
  const adapter: SchemaAdapter = client.adapter;
  const table = statement.mainTable ?? statement.tables[0] ?? "";
  const [from, to] = [link, terms[position]?.column].map((column) => column && adapter.referentOf?.(table, column));
  return from !== undefined && to !== undefined && from !== to;
}
