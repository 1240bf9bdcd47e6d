const MAX_GAPS = 50;

/** Which adapters feed an instance, and what they say that they cannot see. */
export class Coverage {
  readonly #sources = new Set<string>();
  readonly #gaps = new Set<string>();
  readonly #warn: (message: string) => void;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  addSource(source: string): void {
    this.#sources.add(source);
  }

  /** True if it is news. */
  addGap(message: string): boolean {
    if (this.#gaps.size === MAX_GAPS || this.#gaps.has(message)) return false;
    this.#gaps.add(message);
    return true;
  }

  /** A gap that the developer must hear of without asking. */
  warnOnce(message: string): void {
    if (this.addGap(message)) this.#warn(message);
  }

  sources(): string[] {
    return [...this.#sources];
  }

  gaps(): string[] {
    return [...this.#gaps];
  }
}
