import { setTimeout } from "node:timers/promises";

/** Follows the application's objects, without keeping them. */
export class Tracker {
  readonly #references: WeakRef<object>[] = [];

  track<Tracked extends object>(object: Tracked): Tracked {
    this.#references.push(new WeakRef(object));
    return object;
  }

  async countAlive(): Promise<number> {
    await collect();
    return this.#references.filter((reference) => reference.deref() !== undefined).length;
  }
}

/** Strings cannot be tracked, so they are weighed. */
export async function usedBytes(): Promise<number> {
  await collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

// A WeakRef holds its target until the end of the task that made or read it.
async function collect(): Promise<void> {
  for (let round = 0; round < 2; round++) {
    await setTimeout(1);
    globalThis.gc?.();
  }
}
