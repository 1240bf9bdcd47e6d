import { count, duration, type Snapshot, type SnapshotStatement } from "@queryd/core/browser";
import type { VNode } from "preact";
import { SqlBlock, SqlLine } from "../parts/code.tsx";
import { Facts, factsOf } from "../parts/facts.tsx";
import { FindingSection } from "../parts/finding-list.tsx";
import { Histogram } from "../parts/histogram.tsx";
import { Line } from "../parts/line.tsx";
import { Notice } from "../parts/notice.tsx";
import { PlanTree } from "../parts/plan-tree.tsx";
import { matching, Search } from "../parts/search.tsx";
import { type Column, figureColumn, Table } from "../parts/table.tsx";
import { lineOf, share } from "../parts/words.ts";
import { linkTo } from "../state/address.ts";
import { useRemembered } from "../state/use-place.ts";
import { NothingRecorded } from "./nothing-recorded.tsx";
import { RequestSection } from "./requests.tsx";

const COLUMNS: Column<SnapshotStatement>[] = [
  {
    title: "Statement",
    isText: true,
    value: ({ sql }) => sql,
    cell: ({ sql, dialect, fingerprint }) => (
      <a href={linkTo("statements", fingerprint)}>
        <SqlLine sql={sql} dialect={dialect} width={82} />
      </a>
    ),
  },
  figureColumn("Total", (row) => row.totalDurationMs, duration, { hasBar: true }),
  figureColumn("Calls", (row) => row.totalQueries, count),
  figureColumn("Mean", (row) => row.averageDurationMs, duration, { isMinor: true }),
  figureColumn("p95", (row) => row.p95Ms, duration, { isMinor: true }),
  figureColumn("Rows", (row) => row.rowCount, count, { isMinor: true }),
  figureColumn("Slow", (row) => row.slowCount, count, { isMinor: true }),
  figureColumn("Failed", (row) => row.errorCount, count, { isMinor: true }),
];

export function Statements({ snapshot }: { snapshot: Snapshot }): VNode {
  const [search, setSearch] = useRemembered("statements search", "");
  if (snapshot.statements.length === 0) return <NothingRecorded snapshot={snapshot} />;
  const rows = matching(snapshot.statements, search, ({ sql, fingerprint, callsite }) => [
    sql,
    fingerprint,
    callsite && lineOf(callsite),
  ]);
  return (
    <>
      <div class="heading">
        <h1>Statements</h1>
        <p>One row for all the calls that differ only in their values</p>
        <Search label="Search SQL, file or fingerprint" value={search} onChange={setSearch} />
      </div>
      <Table
        name="statements"
        label="Statements"
        rows={rows}
        columns={COLUMNS}
        sortedBy="Total"
        identityOf={(row) => row.fingerprint}
      />
    </>
  );
}

export function Statement({ snapshot, fingerprint }: { snapshot: Snapshot; fingerprint: string }): VNode {
  const isIt = (row: { fingerprint?: string }): boolean => row.fingerprint === fingerprint;
  const statement = snapshot.statements.find(isIt);
  if (statement === undefined) {
    return (
      <Notice title="This statement is not in the snapshot" isPage>
        None of the <a href={linkTo("statements")}>statements</a> has the fingerprint <code>{fingerprint}</code>. It may
        have run in another process, or be counted among the other statements, past the cap.
      </Notice>
    );
  }
  const { sql, dialect, kind, tables, callsite, plan, totalDurationMs } = statement;
  return (
    <>
      <div class="heading">
        <h1>
          Statement <code>{fingerprint}</code>
        </h1>
        <p class="trail">
          {callsite && <Line callsite={callsite} />}
          <span>{tables.length > 0 ? `${kind} on ${tables.join(", ")}` : kind}</span>
          <span>{share(totalDurationMs, snapshot.totals.totalDurationMs)} of database time</span>
        </p>
      </div>
      <SqlBlock sql={sql} dialect={dialect} />
      <Facts facts={factsOf(statement)} />
      <div class="pair">
        <section>
          <h2>Latency</h2>
          <Histogram figures={statement} />
        </section>
        <section>
          <h2>Plan {plan && <span class="quiet">{plan.analyzed ? "as run" : "as estimated"}</span>}</h2>
          {plan ? (
            <PlanTree plan={plan} />
          ) : (
            <p class="panel no-plan">
              No plan was taken. With <code>explain: true</code>, queryd takes one when a statement is slow.
            </p>
          )}
        </section>
      </div>
      <FindingSection findings={snapshot.findings.filter(isIt)} snapshot={snapshot} />
      <RequestSection scopes={snapshot.scopes.filter(({ queries }) => queries.some(isIt))} />
    </>
  );
}
