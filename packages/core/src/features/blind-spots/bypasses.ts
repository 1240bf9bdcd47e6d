import type { BaseAdapter } from "../../capture/adapter.ts";
import type { BlindSpot } from "./blind-spot.ts";
import { traffic } from "./traffic.ts";

const MANY_STATEMENTS = 20;
const MANY_REQUESTS = 20;
const MAX_BYPASSES = 16;

const IDLE_GAP =
  "Requests were served, but no statement has reached queryd. If they ran any, check that the application uses the " +
  "client that queryd's hook was given or returned.";

/** A way round a hook, such as the original of a copy. It outlives the client, and must not keep that alive. */
export interface Bypass {
  /** What is not recorded, and the remedy. */
  readonly gap: string;
  /** How many statements are known to have gone that way. */
  readonly count?: number;
  /** For a way that cannot be watched: whether the client has been used at all, through the hook or round it. */
  wasUsed?(): boolean;
}

export interface BypassableAdapter extends BaseAdapter {
  /** Asked once. */
  bypass?(): Bypass | undefined;
}

/** Statements that never reach a hook. */
export class Bypasses implements BlindSpot {
  readonly topic = "bypasses";
  hasStatements = false;
  #bypasses: readonly Bypass[] = [];
  #hasHook = false;
  #hasDriverHook = false;
  readonly #requestCountAtStart = traffic.requestCount;

  /** True when there is reason to look at it again. */
  add(adapter: BypassableAdapter): boolean {
    this.#hasHook = true;
    this.#hasDriverHook ||= adapter.layer === "driver";
    const bypass = adapter.bypass?.();
    if (bypass !== undefined) this.#bypasses = [...this.#bypasses, bypass].slice(-MAX_BYPASSES);
    return bypass !== undefined;
  }

  gap(): string | undefined {
    const isIdle = this.#hasHook && !this.hasStatements && this.#requestCount > 0;
    return this.#taken()?.gap ?? (isIdle ? IDLE_GAP : undefined);
  }

  isWorthSaying(isEnding: boolean): boolean {
    const taken = this.#taken();
    if (taken === undefined) return false;
    if ((taken.count ?? 0) >= MANY_STATEMENTS) return true;
    // A migration may rightly use the original, before the first request.
    return !this.hasStatements && (this.#requestCount >= MANY_REQUESTS || (isEnding && !traffic.hasServed));
  }

  get #requestCount(): number {
    return traffic.requestCount - this.#requestCountAtStart;
  }

  #taken(): Bypass | undefined {
    // A hook on the driver sees what goes round one on the ORM.
    if (this.#hasDriverHook && this.hasStatements) return undefined;
    return this.#bypasses.find((bypass) => (bypass.count ?? 0) > 0 || (!this.hasStatements && bypass.wasUsed?.()));
  }
}
