import { count, duration, plural, type Span, type Timeline, type TimelineRow } from "@queryd/core/browser";
import type { VNode } from "preact";
import { linkTo } from "../state/address.ts";
import { SqlBlock, SqlLine } from "./code.tsx";
import { Line } from "./line.tsx";
import { lineOf, percent, share } from "./words.ts";

const TICKS = [0, 0.25, 0.5, 0.75, 1];
const LABEL_WIDTH = 56;

export function Waterfall({ timeline }: { timeline: Timeline }): VNode {
  const { rows, durationMs, gaps, unaccountedMs } = timeline;
  return (
    <div class="waterfall panel">
      <div class="lane lane-head" aria-hidden="true">
        <span class="legend">
          <i class="statement" /> statement <i class="wait" /> pool wait <i class="step" /> step
        </span>
        <div class="axis">
          {TICKS.map((tick) => (
            <span key={tick} style={{ left: percent(tick, 1) }}>
              {tick === 0 ? "0" : duration(tick * durationMs)}
            </span>
          ))}
        </div>
      </div>
      {rows.map((row, index) => (
        <Row key={index} row={row} timeline={timeline} />
      ))}
      {unaccountedMs > 0 && (
        <div class="lane">
          <span class="lane-label quiet">Unaccounted: no statement, wait or step</span>
          <span class="track">{barsOf(gaps, "gap", durationMs)}</span>
          <span class="lane-time">{duration(unaccountedMs)}</span>
        </div>
      )}
    </div>
  );
}

export function Bottleneck({ timeline: { bottleneck, durationMs } }: { timeline: Timeline }): VNode | null {
  if (bottleneck === undefined) return null;
  const { kind, row } = bottleneck;
  const runs = row && row.bars.length > 1 ? `${count(row.bars.length)} runs of ` : "";
  return (
    <p class="bottleneck">
      <b>Bottleneck</b> {duration(bottleneck.durationMs)}, {share(bottleneck.durationMs, durationMs)} of the time:{" "}
      {kind === "pool" && "waiting for a connection"}
      {kind === "unaccounted" && "work outside any statement or step. Wrap it in step() to name it."}
      {runs}
      {kind === "step" && `the step “${row?.label}”, outside its statements`}
      {kind === "statement" && row && <SqlLine sql={row.label} dialect={row.queries[0]?.dialect} />}
    </p>
  );
}

function Row({ row, timeline }: { row: TimelineRow; timeline: Timeline }): VNode {
  const [query] = row.queries;
  const Lane = query ? "summary" : "div";
  const isBottleneck = row === timeline.bottleneck?.row;
  const lane = (
    <Lane class={`lane ${isBottleneck ? "is-bottleneck" : ""}`}>
      <span class={`lane-label ${row.depth > 0 ? "nested" : ""}`}>
        <span class="clipped">
          {query ? <SqlLine sql={row.label} dialect={query.dialect} width={LABEL_WIDTH} /> : <b>{row.label}</b>}
        </span>
        {row.bars.length > 1 && <span class="badge">×{count(row.bars.length)}</span>}
        {row.errorCount > 0 && <span class="badge critical">{count(row.errorCount)} failed</span>}
        {row.isUnfinished && <span class="badge warning">unfinished</span>}
      </span>
      <span class="track">
        {barsOf(row.waits, "wait", timeline.durationMs)}
        {row.bars.map((bar, run) => barsOf([bar], row.queries[run]?.error ? "failed" : row.kind, timeline.durationMs))}
      </span>
      <span class="lane-time">{duration(row.durationMs)}</span>
    </Lane>
  );
  if (!query) return lane;

  const errors = new Set(
    row.queries.flatMap(({ error }) => (error ? `${error.code ?? error.name}: ${error.message}` : [])),
  );
  // Only a slow run has callers, so those come last and stand for their line.
  const runs = row.queries.toSorted((a, b) => Number(a.callers !== undefined) - Number(b.callers !== undefined));
  const lines = new Map(
    runs.flatMap(({ callsite, callers }) => (callsite ? [[lineOf(callsite), { callsite, callers }]] : [])),
  );
  const rowCounts = row.queries.flatMap(({ rowCount }) => rowCount ?? []);
  const rowCount = rowCounts.reduce((sum, rows) => sum + rows, 0);
  return (
    <details>
      {lane}
      <div class="lane-detail">
        <SqlBlock sql={query.sql} dialect={query.dialect} />
        <p class="trail">
          {[...lines].map(([key, line]) => (
            <Line key={key} {...line} />
          ))}
          {query.operation && <span>{[query.model, query.operation].filter(Boolean).join(".")}</span>}
          <span>starts at {duration(row.startMs)}</span>
          {rowCounts.length > 0 && <span>{plural(rowCount, "row")}</span>}
          {row.poolWaitMs > 0 && <span>{duration(row.poolWaitMs)} pool wait</span>}
          {query.dbName && <span>database {query.dbName}</span>}
          <a href={linkTo("statements", query.fingerprint)}>All calls of this statement</a>
        </p>
        {[...errors].map((error) => (
          <p key={error} class="error">
            {error}
          </p>
        ))}
      </div>
    </details>
  );
}

function barsOf(spans: readonly Span[], kind: string, wholeMs: number): VNode[] {
  return spans.map(({ startMs, endMs }, index) => (
    <i
      key={index}
      class={kind}
      title={`${duration(endMs - startMs)}, from ${duration(startMs)}`}
      style={{ left: percent(startMs, wholeMs), width: percent(endMs - startMs, wholeMs) }}
    />
  ));
}
