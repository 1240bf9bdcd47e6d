import { duration, type Finding, plural, type Snapshot } from "@queryd/core/browser";
import type { VNode } from "preact";
import { linkTo } from "../state/address.ts";
import { CodeBlock, SqlFix, SqlLine } from "./code.tsx";
import { Line } from "./line.tsx";
import { isShared, RouteShares } from "./route-shares.tsx";
import { keyed, useFirst } from "./show-more.tsx";
import { lineOf, percent } from "./words.ts";

const PAGE_SIZE = 30;

interface ListProps {
  /** The name under which its length is remembered. */
  name?: string;
  findings: readonly Finding[];
  snapshot: Snapshot;
}

export function FindingList({ name, findings, snapshot }: ListProps): VNode {
  const sorted = findings.toSorted((a, b) => (b.lostMs ?? 0) - (a.lostMs ?? 0));
  const [shown, more] = useFirst(sorted, PAGE_SIZE, name);
  const identityOf = ({ signal, fingerprint, callsite }: Finding): string =>
    [signal, fingerprint, callsite && lineOf(callsite)].join();
  return (
    <>
      <ol class="findings">
        {keyed(shown, identityOf).map(([key, finding]) => (
          <Card key={key} finding={finding} snapshot={snapshot} mostLostMs={sorted[0]?.lostMs ?? 0} />
        ))}
      </ol>
      {more}
    </>
  );
}

/** The findings of one statement, route or request, if it has any. */
export function FindingSection(props: ListProps): VNode | null {
  if (props.findings.length === 0) return null;
  return (
    <section>
      <h2>Findings</h2>
      <FindingList {...props} />
    </section>
  );
}

function Card({ finding, snapshot, mostLostMs }: { finding: Finding; snapshot: Snapshot; mostLostMs: number }): VNode {
  const { signal, severity, message, fix, lostMs, occurrences, sql, fingerprint, callsite, route, requestId } = finding;
  const statement = snapshot.statements.find((row) => row.fingerprint === fingerprint);
  const line = sql && <SqlLine sql={sql} dialect={statement?.dialect} width={136} />;
  return (
    <li class="finding panel">
      <div class="finding-cost">
        {lostMs ? (
          <>
            <span>
              <b>{duration(lostMs)}</b> lost
            </span>
            <span class="meter">
              <span style={{ width: percent(lostMs, mostLostMs) }} />
            </span>
          </>
        ) : null}
        {occurrences !== undefined && <span>seen {occurrences === 1 ? "once" : plural(occurrences, "time")}</span>}
      </div>
      <div class="finding-body">
        <p class="finding-title">
          <b>{message}</b>
          <span>
            <code class="quiet">{signal}</code>{" "}
            <span class={`badge ${severity === "critical" || severity === "warning" ? severity : ""}`}>{severity}</span>
          </span>
        </p>
        <p class="trail">
          {callsite && <Line callsite={callsite} callers={finding.callers} />}
          {route && !isShared(finding) && <a href={linkTo("routes", route)}>{route}</a>}
          {requestId && <a href={linkTo("requests", requestId)}>request {requestId}</a>}
          {finding.step && <span>step {finding.step}</span>}
          {finding.dbName && <span>database {finding.dbName}</span>}
        </p>
        {isShared(finding) && <RouteShares finding={finding} />}
        {line && (
          <p class="evidence">{statement ? <a href={linkTo("statements", statement.fingerprint)}>{line}</a> : line}</p>
        )}
        <div class="fix">
          <p>
            <b>Fix</b> {fix.summary}
          </p>
          {fix.code && <CodeBlock what="code">{fix.code}</CodeBlock>}
          {fix.sql && <SqlFix sql={fix.sql} dialect={statement?.dialect} />}
        </div>
      </div>
    </li>
  );
}
