import { plural, type Snapshot } from "@queryd/core/browser";
import type { VNode } from "preact";
import { Facts, factsOf } from "../parts/facts.tsx";
import { FindingList } from "../parts/finding-list.tsx";
import { Notice } from "../parts/notice.tsx";
import { matching, Search } from "../parts/search.tsx";
import { lineOf } from "../parts/words.ts";
import { linkTo } from "../state/address.ts";
import { useRemembered } from "../state/use-place.ts";
import { NothingRecorded } from "./nothing-recorded.tsx";

export function Findings({ snapshot }: { snapshot: Snapshot }): VNode {
  const [search, setSearch] = useRemembered("findings search", "");
  const { totals, findings } = snapshot;
  if (totals.totalQueries === 0 && findings.length === 0) return <NothingRecorded snapshot={snapshot} />;
  const found = matching(findings, search, ({ signal, severity, message, sql, route, routes, callsite, callers }) => [
    signal,
    severity,
    message,
    sql,
    route,
    ...(routes ?? []).map((share) => share.route),
    callsite && lineOf(callsite),
    callsite?.dependency,
    ...(callers ?? []).map(lineOf),
  ]);
  return (
    <>
      <Facts facts={factsOf(totals)} />
      <div class="heading">
        <h1>What to fix first</h1>
        <p>By the time that each fix would have saved, as estimated</p>
        {findings.length > 0 && <Search label="Search findings" value={search} onChange={setSearch} />}
      </div>
      {findings.length === 0 ? (
        <Notice title="Nothing to fix">
          queryd found no problem in {plural(totals.totalQueries, "call")}. The{" "}
          <a href={linkTo("statements")}>statements</a> show where the time went.
        </Notice>
      ) : found.length === 0 ? (
        <Notice title="Nothing matches">Try fewer words.</Notice>
      ) : (
        <FindingList name="findings" findings={found} snapshot={snapshot} />
      )}
    </>
  );
}
