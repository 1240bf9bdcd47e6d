import { every, stop } from "../runtime/timers.ts";
import { Watch } from "./watch.ts";

const TICK_MS = 1000;
const MAX_TICKS = 10;

const open = new Set<Stretch>();

function closeAll(): void {
  for (const stretch of open) stretch.close();
}

/** A watch over statements outside any scope. It closes after a quiet second, after ten seconds, or before exit. */
export class Stretch {
  readonly #watch = new Watch();
  readonly #onClose: (watch: Watch) => void;
  readonly #timer = every(TICK_MS, () => this.#tick());
  #tickCount = 0;
  #wasTouched = false;

  constructor(onClose: (watch: Watch) => void) {
    this.#onClose = onClose;
    if (open.size === 0) process.on("beforeExit", closeAll);
    open.add(this);
  }

  touch(): Watch {
    this.#wasTouched = true;
    return this.#watch;
  }

  close(): void {
    if (!open.delete(this)) return;
    if (open.size === 0) process.off("beforeExit", closeAll);
    stop(this.#timer);
    this.#onClose(this.#watch);
  }

  #tick(): void {
    if (!this.#wasTouched || ++this.#tickCount === MAX_TICKS) this.close();
    this.#wasTouched = false;
  }
}
