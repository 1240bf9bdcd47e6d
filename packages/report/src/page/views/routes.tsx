import { count, duration, type Snapshot, type SnapshotRoute } from "@queryd/core/browser";
import type { VNode } from "preact";
import { Facts } from "../parts/facts.tsx";
import { FindingSection } from "../parts/finding-list.tsx";
import { Histogram } from "../parts/histogram.tsx";
import { Notice } from "../parts/notice.tsx";
import { onRoute } from "../parts/route-shares.tsx";
import { matching, Search } from "../parts/search.tsx";
import { type Column, figureColumn, Table } from "../parts/table.tsx";
import { meanCount, UNKNOWN } from "../parts/words.ts";
import { linkTo } from "../state/address.ts";
import { useRemembered } from "../state/use-place.ts";
import { NoScopes } from "./nothing-recorded.tsx";
import { RequestSection } from "./requests.tsx";

const perRequest = (total: number, { requestCount }: SnapshotRoute): number | undefined =>
  requestCount > 0 ? total / requestCount : undefined;

const COLUMNS: Column<SnapshotRoute>[] = [
  {
    title: "Route",
    isText: true,
    value: ({ route }) => route,
    cell: ({ route }) => (
      <a href={linkTo("routes", route)} title={route}>
        {route}
      </a>
    ),
  },
  figureColumn("Requests", (row) => row.requestCount, count, { isMinor: true }),
  figureColumn("Statements a request", (row) => perRequest(row.totalQueries, row), meanCount, { hasBar: true }),
  figureColumn("At most", (row) => row.maxQueriesPerRequest, count, { isMinor: true }),
  figureColumn("Database time a request", (row) => perRequest(row.totalDurationMs, row), duration, { hasBar: true }),
  figureColumn("Total time", (row) => row.totalDurationMs, duration, { isMinor: true, hasBar: true }),
  figureColumn("Slow", (row) => row.slowCount, count, { isMinor: true }),
  figureColumn("Failed", (row) => row.errorCount, count, { isMinor: true }),
];

export function Routes({ snapshot }: { snapshot: Snapshot }): VNode {
  const [search, setSearch] = useRemembered("routes search", "");
  if (snapshot.routes.length === 0) return <NoScopes title="No routes yet" />;
  return (
    <>
      <div class="heading">
        <h1>Routes</h1>
        <p>Over the requests that ran a statement</p>
        <Search label="Search routes" value={search} onChange={setSearch} />
      </div>
      <Table
        name="routes"
        label="Routes"
        rows={matching(snapshot.routes, search, ({ route }) => [route])}
        columns={COLUMNS}
        sortedBy="Database time a request"
        identityOf={({ route }) => route}
      />
    </>
  );
}

export function Route({ snapshot, name }: { snapshot: Snapshot; name: string }): VNode {
  const isIt = ({ route }: { route?: string }): boolean => route === name;
  const route = snapshot.routes.find(isIt);
  if (route === undefined) {
    return (
      <Notice title="This route is not in the snapshot" isPage>
        None of the <a href={linkTo("routes")}>routes</a> is <code>{name}</code>.
      </Notice>
    );
  }
  const statements = perRequest(route.totalQueries, route);
  const databaseMs = perRequest(route.totalDurationMs, route);
  return (
    <>
      <div class="heading">
        <h1>{name}</h1>
      </div>
      <Facts
        facts={[
          ["Requests", count(route.requestCount)],
          ["Statements a request", statements === undefined ? UNKNOWN : meanCount(statements)],
          ["At most", count(route.maxQueriesPerRequest)],
          ["Database time a request", databaseMs === undefined ? UNKNOWN : duration(databaseMs)],
          ["Total time", duration(route.totalDurationMs)],
          ["Slow", count(route.slowCount)],
          ["Failed", count(route.errorCount)],
        ]}
      />
      <FindingSection
        findings={snapshot.findings.flatMap((finding) => onRoute(finding, name) ?? [])}
        snapshot={snapshot}
      />
      <section>
        <h2>Latency of its statements</h2>
        <Histogram figures={route} />
      </section>
      <RequestSection scopes={snapshot.scopes.filter(isIt)} />
    </>
  );
}
