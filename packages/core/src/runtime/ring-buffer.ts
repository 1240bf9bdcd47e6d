/** Keeps the latest `capacity` items. */
export class RingBuffer<T> {
  readonly #capacity: number;
  readonly #items: T[] = [];
  #next = 0;
  #pushed = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get dropped(): number {
    return this.#pushed - this.#items.length;
  }

  push(item: T): void {
    this.#pushed++;
    if (this.#capacity === 0) return;
    this.#items[this.#next] = item;
    if (++this.#next === this.#capacity) this.#next = 0;
  }

  /** Oldest first. */
  toArray(): T[] {
    return this.#items.slice(this.#next).concat(this.#items.slice(0, this.#next));
  }
}
