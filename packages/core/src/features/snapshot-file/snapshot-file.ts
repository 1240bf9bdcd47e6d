import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Observer } from "../../capture/observer.ts";
import { takeSnapshot } from "../../profile/take-snapshot.ts";
import { now } from "../../runtime/clock.ts";
import { lastTasks, sayOnce, uniqueName } from "../../runtime/host.ts";
import { after, stop, type Timer } from "../../runtime/timers.ts";
import { inert } from "../../text/terminal.ts";
import type { Feature, Services } from "../feature.ts";

const MIN_DELAY_MS = 250;
const MAX_DELAY_MS = 30_000;
// Writing blocks the event loop, so it waits long enough to take 2% of the time.
const DELAY_PER_WRITE_TIME = 50;

export const snapshotFile: Feature = {
  checks: {},
  create(_options, services) {
    const folder = process.env.QUERYD_SNAPSHOT_DIR;
    return folder ? new SnapshotFile(services, resolve(folder)) : undefined;
  },
};

/** Keeps one instance's file in `QUERYD_SNAPSHOT_DIR` up to date. Each write replaces the last, so none overlap. */
class SnapshotFile implements Observer {
  readonly #services: Services;
  readonly #folder: string;
  #name = uniqueName();
  #timer: Timer | undefined;
  #delayMs = MIN_DELAY_MS;

  constructor(services: Services, folder: string) {
    this.#services = services;
    this.#folder = folder;
  }

  onSettle(): void {
    this.onChange();
  }

  onScopeJudged(): void {
    this.onChange();
  }

  onChange(): void {
    if (this.#timer !== undefined) return;
    this.#timer = after(this.#delayMs, () => this.#write(false));
    lastTasks().add(this.#finish);
  }

  /** Writes now, if anything has changed, with the findings that were waiting for a pause. Never throws. */
  readonly #finish = (): void => {
    if (this.#timer !== undefined) this.#write(true);
  };

  onFlushed(): void {
    this.#finish();
  }

  /** Its file stays, and what follows goes to a new one. */
  beforeClear(): void {
    this.#finish();
    this.#name = uniqueName();
  }

  #write(isFinal: boolean): void {
    const { recorder, profile, findings, loops } = this.#services;
    const startedAt = now();
    try {
      recorder.observers.ask("review", isFinal);
      this.#replaceWith(JSON.stringify(takeSnapshot(recorder, profile, findings)));
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code ?? String(error);
      sayOnce(inert(`[queryd] Cannot write snapshots to ${this.#folder} (QUERYD_SNAPSHOT_DIR): ${cause}`));
    }
    this.#delayMs = Math.min(Math.max((now() - startedAt) * DELAY_PER_WRITE_TIME, MIN_DELAY_MS), MAX_DELAY_MS);
    stop(this.#timer);
    this.#timer = undefined;
    lastTasks().delete(this.#finish);
    if (loops.hasUnscoped) this.onChange();
  }

  #replaceWith(json: string): void {
    mkdirSync(this.#folder, { recursive: true });
    const draft = join(this.#folder, `.queryd-${this.#name}.tmp`);
    try {
      writeFileSync(draft, `${json}\n`);
      renameSync(draft, join(this.#folder, `queryd-${this.#name}.json`));
    } finally {
      rmSync(draft, { force: true });
    }
  }
}
