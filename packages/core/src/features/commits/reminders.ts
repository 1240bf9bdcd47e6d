import { after, stop, type Timer } from "../../runtime/timers.ts";

const FIRST_DELAY_MS = 250;
/** The delay doubles, so the last reminder comes 17 minutes after the write. */
const REMINDER_COUNT = 12;
const MAX_TABLES = 1000;

/**
 * A write that nobody is listening to may commit at any time, and a cache that was emptied too early fills with the
 * old rows again. So its tables are named again, at growing intervals.
 */
export class Reminders {
  readonly #timers = new Map<string, Timer>();

  /** Gives `false` if there is no room for the table. */
  start(table: string, remind: () => void): boolean {
    if (this.#timers.size >= MAX_TABLES && !this.#timers.has(table)) return false;
    stop(this.#timers.get(table));
    this.#schedule(table, remind, 0);
    return true;
  }

  #schedule(table: string, remind: () => void, sentCount: number): void {
    const send = (): void => {
      if (sentCount + 1 < REMINDER_COUNT) this.#schedule(table, remind, sentCount + 1);
      else this.#timers.delete(table);
      remind();
    };
    this.#timers.set(table, after(FIRST_DELAY_MS * 2 ** sentCount, send));
  }
}
