import { now } from "./clock.ts";

const WINDOW_MS = 60_000;
const MAX_KEYS = 1000;

interface Window {
  openedAt: number;
  passed: number;
  heldBack: number;
}

/** Lets a few events a minute through for each key, and a few more for all keys together. */
export class RateLimiter {
  readonly #perKey: number;
  readonly #overall: number;
  readonly #windows = new Map<string, Window>();
  readonly #shared: Window = { openedAt: now(), passed: 0, heldBack: 0 };

  constructor(perMinute: { perKey: number; overall: number }) {
    this.#perKey = perMinute.perKey;
    this.#overall = perMinute.overall;
  }

  /** If the event may pass, gives how many with its key were held back since the last one that did. */
  admit(key: string): { heldBack: number } | undefined {
    const window = this.#windowOf(key);
    if (passedThisMinute(window) >= this.#perKey || passedThisMinute(this.#shared) >= this.#overall) {
      window.heldBack++;
      return undefined;
    }
    const { heldBack } = window;
    window.heldBack = 0;
    window.passed++;
    this.#shared.passed++;
    return { heldBack };
  }

  #windowOf(key: string): Window {
    let window = this.#windows.get(key);
    if (window === undefined) {
      if (this.#windows.size >= MAX_KEYS) this.#windows.delete(this.#windows.keys().next().value as string);
      window = { openedAt: now(), passed: 0, heldBack: 0 };
      this.#windows.set(key, window);
    }
    return window;
  }
}

function passedThisMinute(window: Window): number {
  const time = now();
  if (time - window.openedAt >= WINDOW_MS) {
    window.openedAt = time;
    window.passed = 0;
  }
  return window.passed;
}
