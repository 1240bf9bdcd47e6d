import { now } from "../../runtime/clock.ts";
import type { ExplainSettings } from "./explain-options.ts";

const MINUTE_MS = 60_000;
const MAX_COOLDOWNS = 2000;

/** Says whether a statement may be explained now: each has a cooldown, and all share a rate. */
export class Throttle {
  readonly #settings: ExplainSettings;
  /** When each fingerprint was last explained, oldest first. */
  readonly #explainedAt = new Map<string, number>();
  /** When the plans of the last minute were taken, oldest first. */
  readonly #recent: number[] = [];

  constructor(settings: ExplainSettings) {
    this.#settings = settings;
  }

  objection(fingerprint: string): "cooldown" | "rate" | undefined {
    const time = now();
    const explainedAt = this.#explainedAt.get(fingerprint);
    if (explainedAt !== undefined && time - explainedAt < this.#settings.cooldownMs) return "cooldown";
    while (time - (this.#recent[0] ?? time) >= MINUTE_MS) this.#recent.shift();
    return this.#recent.length >= this.#settings.maxPerMinute ? "rate" : undefined;
  }

  spend(fingerprint: string): void {
    const time = now();
    this.#recent.push(time);
    this.#explainedAt.delete(fingerprint);
    this.#explainedAt.set(fingerprint, time);
    if (this.#explainedAt.size > MAX_COOLDOWNS)
      this.#explainedAt.delete(this.#explainedAt.keys().next().value as string);
  }
}
