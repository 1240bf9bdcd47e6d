import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Recorder } from "../../capture/recorder.ts";
import { snapshotSoFar } from "../../profile/take-snapshot.ts";
import { now } from "../../runtime/clock.ts";
import { after, stop, type Timer } from "../../runtime/timers.ts";
import { inert } from "../../text/terminal.ts";
import { lastTasks, sayOnce, uniqueName } from "./host.ts";

const MIN_DELAY_MS = 250;
const MAX_DELAY_MS = 30_000;
// Writing blocks the event loop, so it waits long enough to take 2% of the time.
const DELAY_PER_WRITE_TIME = 50;

/** Keeps one instance's file in `QUERYD_SNAPSHOT_DIR` up to date. Each write replaces the last, so none overlap. */
export class SnapshotFile {
  readonly #recorder: Recorder;
  readonly #folder: string;
  #name = uniqueName();
  #timer: Timer | undefined;
  #delayMs = MIN_DELAY_MS;

  static fromEnvironment(recorder: Recorder): SnapshotFile | undefined {
    const folder = process.env.QUERYD_SNAPSHOT_DIR;
    return folder ? new SnapshotFile(recorder, resolve(folder)) : undefined;
  }

  constructor(recorder: Recorder, folder: string) {
    this.#recorder = recorder;
    this.#folder = folder;
  }

  noteChange(): void {
    if (this.#timer !== undefined) return;
    this.#timer = after(this.#delayMs, () => this.#write(false));
    lastTasks().add(this.finish);
  }

  /** Writes now, if anything has changed, with the findings that were waiting for a pause. Never throws. */
  readonly finish = (): void => {
    if (this.#timer !== undefined) this.#write(true);
  };

  /** The profile is about to be cleared: its file stays, and what follows goes to a new one. */
  turnOver(): void {
    this.finish();
    this.#name = uniqueName();
  }

  #write(isFinal: boolean): void {
    const recorder = this.#recorder;
    const startedAt = now();
    try {
      if (isFinal) recorder.lookout.closeStretch();
      recorder.reviewFigures();
      this.#replaceWith(JSON.stringify(snapshotSoFar(recorder)));
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code ?? String(error);
      sayOnce(inert(`[queryd] Cannot write snapshots to ${this.#folder} (QUERYD_SNAPSHOT_DIR): ${cause}`));
    }
    this.#delayMs = Math.min(Math.max((now() - startedAt) * DELAY_PER_WRITE_TIME, MIN_DELAY_MS), MAX_DELAY_MS);
    stop(this.#timer);
    this.#timer = undefined;
    lastTasks().delete(this.finish);
    if (recorder.lookout.hasOpenStretch) this.noteChange();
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
