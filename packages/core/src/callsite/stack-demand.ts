import type { StackMark } from "./stack-mark.ts";

// A thousand stacks cost some milliseconds: little beside the slow run that asks for them.
const STACKS_AFTER_TROUBLE = 1000;
const MAX_DEMANDS = 2000;

/** Whether the next runs of one statement, or the next calls of one kind, need their stacks. */
export class StackDemand {
  /** No run has finished yet. */
  isNew = true;
  #wantedCount = 0;
  #latestMark: StackMark | undefined;

  get isWanted(): boolean {
    return this.#wantedCount > 0;
  }

  /** A run was slow, failed or made a finding. If it went without a stack, every run takes one until the next such. */
  want(wasTried: boolean): void {
    this.#wantedCount = wasTried ? STACKS_AFTER_TROUBLE : Number.POSITIVE_INFINITY;
  }

  /** Whether this run is one of those that were asked for. */
  take(): boolean {
    if (this.#wantedCount === 0) return false;
    this.#wantedCount--;
    return true;
  }

  /** A loop's runs mostly come the same way, and their records then keep one mark between them. */
  share(mark: StackMark): StackMark {
    if (!this.#latestMark?.equals(mark)) this.#latestMark = mark;
    return this.#latestMark;
  }
}

/** A demand for each key, up to a cap. Past it, the oldest that nobody waits on gives way. */
export class StackDemands<Key, Demand extends StackDemand> {
  readonly #demands = new Map<Key, Demand>();
  readonly #create: () => Demand;
  #hasOverflowed = false;

  constructor(create: () => Demand) {
    this.#create = create;
  }

  of(key: Key): Demand {
    return this.#demands.get(key) ?? this.#add(key);
  }

  clear(): void {
    this.#demands.clear();
    this.#hasOverflowed = false;
  }

  #add(key: Key): Demand {
    if (this.#demands.size === MAX_DEMANDS) this.#makeRoom();
    const demand = this.#create();
    // Among ever new keys, every run would be a first one.
    demand.isNew = !this.#hasOverflowed;
    this.#demands.set(key, demand);
    return demand;
  }

  #makeRoom(): void {
    this.#hasOverflowed = true;
    const oldestFirst = [...this.#demands].sort(([, a], [, b]) => Number(a.isWanted) - Number(b.isWanted));
    for (const [key] of oldestFirst.slice(0, MAX_DEMANDS / 2)) this.#demands.delete(key);
  }
}
