import { count, duration, type ScopeReport, type Snapshot } from "@queryd/core/browser";
import type { VNode } from "preact";
import { matching, Search } from "../parts/search.tsx";
import { type Column, figureColumn, Table } from "../parts/table.tsx";
import { dateAndTimeOf, timeOf } from "../parts/words.ts";
import { keyOfScope, linkTo, linkToScope } from "../state/address.ts";
import { useRemembered } from "../state/use-place.ts";
import { NoScopes } from "./nothing-recorded.tsx";

export const nameOf = ({ requestId, name }: ScopeReport): string => requestId || name || "(no id)";

const COLUMNS: Column<ScopeReport>[] = [
  {
    title: "Request",
    isText: true,
    value: nameOf,
    cell: (scope) => (
      <a href={linkToScope(scope)} title={nameOf(scope)}>
        <code>{nameOf(scope)}</code>
      </a>
    ),
  },
  { title: "Route", isText: true, value: ({ route = "" }) => route, cell: ({ route }) => route },
  {
    title: "Started",
    isMinor: true,
    value: ({ timestamp }) => timestamp,
    cell: ({ timestamp }) => <span title={dateAndTimeOf(timestamp)}>{timeOf(timestamp)}</span>,
  },
  figureColumn("Duration", (row) => row.durationMs, duration, { hasBar: true }),
  figureColumn("Database", (row) => row.totalDurationMs, duration, { isMinor: true }),
  figureColumn("Statements", (row) => row.totalQueries, count, { isMinor: true }),
  figureColumn("Findings", (row) => row.findings.length, count, { isMinor: true }),
];

export function Requests({ snapshot }: { snapshot: Snapshot }): VNode {
  const [search, setSearch] = useRemembered("requests search", "");
  if (snapshot.scopes.length === 0) return <NoScopes title="No requests yet" />;
  const rows = matching(snapshot.scopes, search, ({ requestId, name, route, userId }) => [
    requestId,
    name,
    route,
    userId,
  ]);

  function open(): void {
    const id = search.trim();
    const scope = rows.find(({ requestId }) => requestId === id) ?? (rows.length === 1 ? rows[0] : undefined);
    if (scope) location.hash = linkToScope(scope);
    else if (rows.length === 0) location.hash = linkTo("requests", id);
  }

  return (
    <>
      <div class="heading">
        <h1>Requests</h1>
        <p>The latest, the slowest, and the latest with a finding</p>
        <Search label="Search request id, route or user" value={search} onChange={setSearch} onEnter={open} />
      </div>
      <Table
        name="requests"
        label="Requests"
        rows={rows}
        columns={COLUMNS}
        sortedBy="Started"
        identityOf={keyOfScope}
      />
    </>
  );
}

/** The kept requests of one statement or route, if it has any. */
export function RequestSection({ scopes }: { scopes: readonly ScopeReport[] }): VNode | null {
  if (scopes.length === 0) return null;
  return (
    <section>
      <h2>Kept requests</h2>
      <Table label="Kept requests" rows={scopes} columns={COLUMNS} sortedBy="Duration" identityOf={keyOfScope} />
    </section>
  );
}
