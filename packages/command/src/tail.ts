import { setTimeout as sleep } from "node:timers/promises";
import {
  duration,
  inert,
  plural,
  printFinding,
  type ScopeReport,
  type Screen,
  type Snapshot,
  type SnapshotFinding,
} from "@queryd/core";
import { misuse, parse } from "./io/arguments.ts";
import { DashboardClient, isUrl } from "./io/dashboard-client.ts";
import { messageOf } from "./io/failure.ts";
import type { Shell } from "./io/shell.ts";

const MIN_INTERVAL_SECONDS = 0.01;
const MAX_INTERVAL_SECONDS = 3600;
const REQUESTS_AT_START = 10;

export async function tail(args: string[], shell: Shell): Promise<number> {
  const { values, positionals } = parse("tail", args, { interval: { type: "string" } });
  const [address = ""] = positionals;
  if (positionals.length !== 1 || !isUrl(address)) {
    throw misuse("tail", "tail needs one dashboard's URL, such as http://localhost:3000/queryd");
  }
  const seconds = Number(values.interval ?? 2);
  if (!(seconds >= MIN_INTERVAL_SECONDS && seconds <= MAX_INTERVAL_SECONDS)) {
    const range = `from ${MIN_INTERVAL_SECONDS} to ${MAX_INTERVAL_SECONDS}`;
    throw new Error(`--interval must be a number of seconds ${range}, but is "${values.interval}"`);
  }

  const dashboard = new DashboardClient(address, values.header ?? [], shell);
  let last = await dashboard.snapshot();
  shell.warn(`queryd: following ${dashboard.name}`);
  for (const line of news(last, undefined, shell.screen)) shell.print(line);

  // An application restarts now and then, so only the first failure is final.
  let failure: string | undefined;
  while (await sleep(seconds * 1000, true, { signal: shell.signal }).catch(() => false)) {
    try {
      const next = await dashboard.snapshot();
      if (failure !== undefined) shell.warn(`queryd: following ${dashboard.name} again`);
      failure = undefined;
      for (const line of news(next, last, shell.screen)) shell.print(line);
      last = next;
    } catch (error) {
      if (messageOf(error) !== failure) shell.warn(`queryd: ${inert(messageOf(error))} (still trying)`);
      failure = messageOf(error);
    }
  }
  return 0;
}

function news(next: Snapshot, last: Snapshot | undefined, screen: Screen): string[] {
  const scopes = added(next.scopes, last?.scopes, scopeKey).sort((a, b) => a.timestamp - b.timestamp);
  const lines = scopes.slice(last ? 0 : -REQUESTS_AT_START).map((scope) => lineOf(scope, screen));
  const missed = last ? requestCount(next) - requestCount(last) - scopes.filter(({ route }) => route).length : 0;
  if (missed > 0) lines.push(screen.paint("dim", `and ${plural(missed, "request")} that the dashboard did not keep`));
  const findings = added(next.findings, last?.findings, findingKey);
  return [...lines, ...findings.map((finding) => `\n${printFinding(finding, screen)}\n`)];
}

function added<Item>(now: readonly Item[], before: readonly Item[] | undefined, keyOf: (item: Item) => string): Item[] {
  const known = new Set(before?.map(keyOf));
  return now.filter((item) => !known.has(keyOf(item)));
}

function scopeKey({ requestId, name, route, durationMs }: ScopeReport): string {
  return `${requestId} ${name} ${route} ${durationMs}`;
}

function findingKey({ problem, callsite, calledFrom }: SnapshotFinding): string {
  return `${problem} ${callsite?.file} ${callsite?.line} ${calledFrom}`;
}

function requestCount({ routes }: Snapshot): number {
  return routes.reduce((sum, route) => sum + route.requestCount, 0);
}

function lineOf(scope: ScopeReport, screen: Screen): string {
  const signals = new Set(scope.findings.map(({ signal }) => signal));
  const cells = [
    screen.paint("dim", new Date(scope.timestamp).toTimeString().slice(0, 8)),
    duration(scope.durationMs).padStart(7),
    `${plural(scope.totalQueries, "query", "queries")} in ${duration(scope.totalDurationMs)}`.padEnd(22),
    inert(scope.name ?? scope.route ?? ""),
    scope.requestId && screen.paint("dim", inert(scope.requestId)),
    signals.size > 0 && screen.paint("yellow", inert([...signals].join(", "))),
  ];
  return cells.filter(Boolean).join("  ");
}
