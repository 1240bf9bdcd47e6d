import { every, stop } from "../runtime/timers.ts";
import { ScopeHistory } from "./scope-history.ts";

const TICK_MS = 1000;
const MAX_TICKS = 10;

const open = new Set<UnscopedHistory>();

function closeAll(): void {
  for (const stretch of open) stretch.close();
}

/** A history over statements outside any scope. It closes after a quiet second, after ten seconds, or before exit. */
export class UnscopedHistory {
  readonly #history = new ScopeHistory();
  readonly #onClose: (history: ScopeHistory) => void;
  readonly #timer = every(TICK_MS, () => this.#tick());
  #tickCount = 0;
  #wasTouched = false;

  constructor(onClose: (history: ScopeHistory) => void) {
    this.#onClose = onClose;
    if (open.size === 0) process.on("beforeExit", closeAll);
    open.add(this);
  }

  touch(): ScopeHistory {
    this.#wasTouched = true;
    return this.#history;
  }

  close(): void {
    if (!open.delete(this)) return;
    if (open.size === 0) process.off("beforeExit", closeAll);
    stop(this.#timer);
    this.#onClose(this.#history);
  }

  #tick(): void {
    if (!this.#wasTouched || ++this.#tickCount === MAX_TICKS) this.close();
    this.#wasTouched = false;
  }
}
