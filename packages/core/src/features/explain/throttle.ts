import { now } from "../../runtime/clock.ts";
import type { ExplainSettings } from "./explain-options.ts";

const MINUTE_MS = 60_000;
const MAX_COOLDOWNS = 2000;
const MAX_KNOWN = 10_000;

/** Says whether a statement may be explained now: each has a cooldown, and all share a rate. */
export class Throttle {
  readonly #settings: ExplainSettings;
  /** When each fingerprint was last explained, oldest first. */
  readonly #explainedAt = new Map<string, number>();
  /** When the plans of the last minute were taken, oldest first. */
  readonly #recent: number[] = [];
  readonly #known = new Set<string>();

  constructor(settings: ExplainSettings) {
    this.#settings = settings;
  }

  /** Whether the statement is yet to be planned. Past the cap, none is: the same ones would come round for ever. */
  isNew(fingerprint: string): boolean {
    return !this.#known.has(fingerprint) && this.#known.size < MAX_KNOWN;
  }

  markKnown(fingerprint: string): void {
    if (this.#settings.everyStatement && this.#known.size < MAX_KNOWN) this.#known.add(fingerprint);
  }

  objection(fingerprint: string): "cooldown" | "rate" | undefined {
    const time = now();
    const explainedAt = this.#explainedAt.get(fingerprint);
    if (explainedAt !== undefined && time - explainedAt < this.#settings.cooldownMs) return "cooldown";
    while (time - (this.#recent[0] ?? time) >= MINUTE_MS) this.#recent.shift();
    return this.#recent.length >= this.#settings.maxPerMinute ? "rate" : undefined;
  }

  /** The plan of a fast run starts no cooldown, so that a slow run of the same statement still gets its own. */
  spend(fingerprint: string, wasSlow: boolean): void {
    const time = now();
    this.#recent.push(time);
    this.markKnown(fingerprint);
    if (!wasSlow) return;
    this.#explainedAt.delete(fingerprint);
    this.#explainedAt.set(fingerprint, time);
    if (this.#explainedAt.size > MAX_COOLDOWNS)
      this.#explainedAt.delete(this.#explainedAt.keys().next().value as string);
  }
}
