import { callersOf, describeLine } from "../callsite/location.ts";
import { printFinding } from "../print/print-finding.ts";
import type { ScopeReport } from "../records/scope-report.ts";
import { abbreviateSQL } from "../text/abbreviate-sql.ts";
import { count, duration, plural } from "../text/figures.ts";
import type { Screen } from "../text/printable.ts";
import { fit, inert, widthOf, wrap } from "../text/terminal.ts";
import { layOutTimeline, type Timeline, type TimelineRow } from "./layout.ts";
import type { Span } from "./spans.ts";
import { titleOf } from "./title.ts";

const MAX_ROWS = 60;
const MIN_WIDTH = 40;
const MAX_WIDTH = 160;
const DURATION_WIDTH = 8;
const GLYPHS = { statement: "█", wait: "░", step: "━", gap: "·" } as const;
const CAPTION_WIDTH = 13;

/** One kind of time on a line. A later layer is drawn over an earlier one. */
type Layer = [glyph: string, spans: readonly Span[]];

/** A scope's steps and statements as bars, then where its time went, then its findings. */
export function printTimeline(report: ScopeReport, screen: Screen): string {
  const timeline = layOutTimeline(report);
  const width = Math.min(Math.max(screen.width, MIN_WIDTH), MAX_WIDTH);
  const facts = [duration(report.durationMs), plural(report.totalQueries, "statement")];
  if (timeline.databaseMs > 0 && report.dropped.queries === 0)
    facts.push(`${duration(timeline.databaseMs)} in the database`);
  return [
    ...wrap(`${titleOf(report)}: ${facts.join(", ")}`, width).map((line) => screen.paint("bold", line)),
    ...(timeline.rows.length > 0 ? chart(timeline, width, screen) : []),
    ...notes(report, timeline, width),
    ...report.findings.map((finding) => `\n${printFinding(finding, screen)}`),
  ].join("\n");
}

function chart(timeline: Timeline, width: number, screen: Screen): string[] {
  const trackWidth = Math.floor(width * 0.35);
  const labelWidth = width - trackWidth - DURATION_WIDTH - 5;
  // Every await and every checkout leaves a sliver, and a cell for each would paint a busy scope as waiting.
  const visible = (spans: readonly Span[]): Span[] =>
    spans.filter(({ startMs, endMs }) => endMs - startMs >= timeline.durationMs / trackWidth / 2);
  const line = (label: string, ms: number, layers: Layer[]): string => {
    const text = fit(inert(label), labelWidth);
    const track = draw(layers, timeline.durationMs, trackWidth);
    return `  ${text}${" ".repeat(labelWidth - widthOf(text))}${duration(ms).padStart(DURATION_WIDTH)} │${track}│`;
  };

  const lines = longest(timeline.rows).map((row) => {
    const indent = "  ".repeat(row.depth);
    const text = line(indent + labelOf(row, labelWidth - indent.length), row.durationMs, [
      [GLYPHS.wait, visible(row.waits)],
      [GLYPHS[row.kind], row.bars],
    ]);
    if (row.errorCount > 0) return screen.paint("red", text);
    return row === timeline.bottleneck?.row ? screen.paint("yellow", text) : text;
  });
  const waits = timeline.rows.flatMap((row) => row.waits);
  if (waits.length > 0)
    lines.push(screen.paint("dim", line("pool wait", timeline.poolWaitMs, [[GLYPHS.wait, visible(waits)]])));
  return [
    ...lines,
    screen.paint("dim", line("unaccounted", timeline.unaccountedMs, [[GLYPHS.gap, visible(timeline.gaps)]])),
  ];
}

function longest(rows: readonly TimelineRow[]): TimelineRow[] {
  const byLength = [...rows].sort((a, b) => b.durationMs + b.poolWaitMs - (a.durationMs + a.poolWaitMs));
  const kept = new Set(byLength.slice(0, MAX_ROWS));
  return rows.filter((row) => kept.has(row));
}

/** A span gets one cell at least, however short. */
function draw(layers: readonly Layer[], durationMs: number, width: number): string {
  const cells = new Array<string>(width).fill(" ");
  const cellAt = (ms: number): number => (durationMs > 0 ? Math.round((ms / durationMs) * width) : 0);
  for (const [glyph, spans] of layers) {
    for (const { startMs, endMs } of spans) {
      const first = Math.min(cellAt(startMs), width - 1);
      cells.fill(glyph, first, Math.max(cellAt(endMs), first + 1));
    }
  }
  return cells.join("");
}

function labelOf({ kind, label, bars, errorCount, isUnfinished }: TimelineRow, width: number): string {
  const isLoop = bars.length > 1;
  const marks = [
    isLoop && `${count(bars.length)}×`,
    errorCount > 0 && (isLoop ? `(${count(errorCount)} failed)` : "(failed)"),
    isUnfinished && "(unfinished)",
  ];
  const prefix = marks.map((mark) => (mark ? `${mark} ` : "")).join("");
  return prefix + (kind === "step" ? label : abbreviateSQL(label, Math.max(width - prefix.length, 1)));
}

function notes({ dropped }: ScopeReport, timeline: Timeline, width: number): string[] {
  const textWidth = width - CAPTION_WIDTH - 1;
  const omitted = [
    timeline.rows.length > MAX_ROWS && plural(timeline.rows.length - MAX_ROWS, "shorter row"),
    dropped.queries > 0 && plural(dropped.queries, "later statement"),
    dropped.steps > 0 && plural(dropped.steps, "later step"),
  ].filter(Boolean);
  const note = (caption: string, texts: string[]): string[] =>
    texts.map((text, index) => `  ${(index ? "" : caption).padEnd(CAPTION_WIDTH - 1)}${fit(inert(text), textWidth)}`);
  return [
    ...note("bottleneck", describeBottleneck(timeline, textWidth)),
    ...note("not drawn", omitted.length > 0 ? wrap(omitted.join(", "), textWidth) : []),
  ];
}

function describeBottleneck({ bottleneck, durationMs }: Timeline, width: number): string[] {
  if (bottleneck === undefined || durationMs <= 0) return [];
  const { kind, row } = bottleneck;
  const share = `${duration(bottleneck.durationMs)} (${Math.round((100 * bottleneck.durationMs) / durationMs)}%)`;
  if (row === undefined) {
    return wrap(`${share} ${kind === "pool" ? "waiting for a connection" : "outside every statement and step"}`, width);
  }
  if (kind === "step") return wrap(`${share} in the step "${row.label}", outside the database`, width);
  const placed = row.queries.find((query) => query.callers) ?? row.queries.find((query) => query.callsite);
  const statement = `${share} in ${labelOf(row, width - share.length - 4)}`;
  if (placed?.callsite === undefined) return [statement];
  const callers = callersOf(placed);
  return [statement, `at ${describeLine(placed.callsite)}`, ...(callers ? [`from ${callers}`] : [])];
}
