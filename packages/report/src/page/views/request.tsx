import { count, duration, layOutTimeline, plural, type ScopeReport, type Snapshot } from "@queryd/core/browser";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Facts } from "../parts/facts.tsx";
import { FindingSection } from "../parts/finding-list.tsx";
import { Notice } from "../parts/notice.tsx";
import { keyed, useFirst } from "../parts/show-more.tsx";
import { Bottleneck, Waterfall } from "../parts/waterfall.tsx";
import { dateAndTimeOf } from "../parts/words.ts";
import { keyOfScope, linkTo } from "../state/address.ts";
import { nameOf } from "./requests.tsx";

const PAGE_SIZE = 5;

/** Every kept scope with this id: a retry, or another process, may share it. */
export function Request({ snapshot, id }: { snapshot: Snapshot; id: string }): VNode {
  const kept = snapshot.scopes.filter((scope) => scope.requestId === id || keyOfScope(scope) === id);
  // On a busy server a request is soon pushed out, but not from under its reader.
  const lastKept = useRef(kept);
  if (kept.length > 0) lastKept.current = kept;
  const [shown, more] = useFirst(lastKept.current, PAGE_SIZE);
  if (shown.length === 0) return <NotKept snapshot={snapshot} id={id} />;
  return (
    <>
      {keyed(shown, keyOfScope).map(([key, scope]) => (
        <Scope key={key} scope={scope} snapshot={snapshot} />
      ))}
      {more}
    </>
  );
}

function Scope({ scope, snapshot }: { scope: ScopeReport; snapshot: Snapshot }): VNode {
  const timeline = useMemo(() => layOutTimeline(scope), [scope]);
  const { requestId, name, route, userId, dropped } = scope;
  const missing = [
    dropped.queries > 0 && plural(dropped.queries, "statement"),
    dropped.steps > 0 && plural(dropped.steps, "step"),
  ].filter(Boolean);
  return (
    <article>
      <div class="heading">
        <h1>
          {requestId ? "Request" : "Scope"} <code>{nameOf(scope)}</code>
        </h1>
        <p class="trail">
          {route && <a href={linkTo("routes", route)}>{route}</a>}
          {requestId && name && <span>{name}</span>}
          {userId && <span>user {userId}</span>}
          <span>{dateAndTimeOf(scope.timestamp)}</span>
        </p>
      </div>
      <Facts
        facts={[
          ["Duration", duration(scope.durationMs)],
          ["Statements", count(scope.totalQueries)],
          ["In the database", duration(timeline.databaseMs)],
          ["Pool wait", timeline.poolWaitMs > 0 ? duration(timeline.poolWaitMs) : "none seen"],
          ["Unaccounted", duration(timeline.unaccountedMs)],
        ]}
      />
      <Bottleneck timeline={timeline} />
      <Waterfall timeline={timeline} />
      {missing.length > 0 && (
        <p class="more">Not kept, and so in neither the waterfall nor its times: {missing.join(" and ")}.</p>
      )}
      <FindingSection findings={scope.findings} snapshot={snapshot} />
    </article>
  );
}

function NotKept({ snapshot, id }: { snapshot: Snapshot; id: string }): VNode {
  const findings = snapshot.findings.filter(({ requestId }) => requestId === id);
  return (
    <>
      <Notice title="This request is not kept" isPage>
        <p>
          The snapshot has no request <code>{id}</code>. queryd keeps only the latest, the slowest, and the latest with
          a finding. This one may be older, may still be running, may have run no statement, or may have gone to another
          process.
        </p>
        <p>
          Send it again, or look for one like it among the{" "}
          <a href={linkTo("requests")}>{plural(snapshot.scopes.length, "kept request")}</a>.
        </p>
      </Notice>
      <FindingSection findings={findings} snapshot={snapshot} />
    </>
  );
}
