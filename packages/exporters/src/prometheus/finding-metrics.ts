import { type Finding, seenIn } from "@queryd/core";
import { Gauge, type Registry } from "prom-client";
import { type FoldCounter, LabelSets, OTHER } from "./label-sets.ts";

const MAX_FINDINGS = 200;
const MAX_SHARES = 500;
const MAX_LINES_OF_SHARE = 20;
const LABEL_NAMES = ["signal", "severity", "fingerprint", "route"] as const;

type LabelName = (typeof LABEL_NAMES)[number];

/** When each problem was last reported, and what it had cost by then. A counter would mislead: sinks hear of a problem once a minute at most. */
export class FindingMetrics {
  readonly #sets: LabelSets<Record<LabelName, string>>;
  readonly #lastSeen: Gauge<LabelName>;
  /** One statement may have a problem on several lines, and their times add up. */
  readonly #shares: LabelSets<Map<string, number>>;
  readonly #lost: Gauge<Exclude<LabelName, "severity">>;

  constructor(registers: Registry[], folds: FoldCounter) {
    this.#sets = new LabelSets("findings", MAX_FINDINGS, folds);
    this.#lastSeen = new Gauge({
      name: "queryd_finding_last_seen_timestamp_seconds",
      help: "When a finding was last reported.",
      labelNames: LABEL_NAMES,
      aggregator: "max",
      registers,
    });
    this.#shares = new LabelSets("shares", MAX_SHARES, folds);
    this.#lost = new Gauge({
      name: "queryd_finding_lost_seconds",
      help: "Time that a finding had cost a route when it was last reported.",
      labelNames: ["signal", "fingerprint", "route"],
      registers,
    });
  }

  add(finding: Finding): void {
    this.#noteSeen(finding, seenIn(finding).route ?? "");
    this.#noteShares(finding);
  }

  #noteShares({ signal, fingerprint = "", dbName, callsite, routes = [] }: Finding): void {
    const place = [dbName, callsite?.file, callsite?.line].join();
    for (const { route, lostMs } of routes) {
      const key = `${signal} ${fingerprint} ${route}`;
      const lostByLine = this.#shares.get(key) ?? this.#shares.add(key, () => new Map());
      if (lostByLine === undefined) continue;
      if (lostByLine.has(place) || lostByLine.size < MAX_LINES_OF_SHARE) lostByLine.set(place, lostMs);
      this.#lost.set({ signal, fingerprint, route }, [...lostByLine.values()].reduce((sum, ms) => sum + ms) / 1000);
    }
  }

  #noteSeen({ signal, severity, fingerprint = "" }: Finding, route: string): void {
    const key = `${signal} ${severity} ${fingerprint} ${route}`;
    const labels = this.#sets.get(key) ?? this.#sets.add(key, () => ({ signal, severity, fingerprint, route }));
    this.#lastSeen.setToCurrentTime(labels ?? { signal: OTHER, severity, fingerprint: OTHER, route: OTHER });
  }
}
