import type { DbContext } from "../records/db-context.ts";
import { now } from "../runtime/clock.ts";
import { ScopeContext } from "./context.ts";

export interface StepSpan {
  readonly name: string;
  readonly startedAt: number;
  endedAt: number | undefined;
}

/** What one instance keeps on a scope. */
export interface ScopeEntry {
  readonly queryCount: number;
  readonly totalDurationMs: number;
  /** The scope has ended. It never throws. */
  close(): void;
  /** Keeps as little as it can: timers and sockets made in a scope may keep it alive for long after its end. */
  empty(): void;
}

/** What a scope stands for that tests opened, and not the application. A stray is a request of an unknown sender. */
export type Harness = "test" | "hook" | "assertion" | "request" | "stray";

const MAX_STEPS = 1000;
const MAX_DEPTH = 100;

/** One request, job or test. It belongs to no instance: each instance that sees a statement in it keeps an entry here. */
export class Scope {
  readonly parent: Scope | undefined;
  readonly depth: number;
  readonly context: ScopeContext;
  /** Only a `trace`, a test, a hook and an assertion have a name. */
  readonly name: string | undefined;
  readonly harness: Harness | undefined;
  /** Someone waits for this scope's report, or an enclosing one's, so nothing in it is sampled or skipped. */
  readonly traced: boolean;
  readonly startedAt: number = now();
  entries: readonly ScopeEntry[] = [];
  readonly steps: StepSpan[] = [];
  droppedSteps = 0;
  /** The kinds of call made in it while stacks were rationed. */
  calls: object[] | undefined;
  /** Set by queryd/http. A batch stands for the request of some operations that have no middleware around them. */
  role: "request" | "batch" | "operation" | undefined = undefined;
  endedAt: number | undefined;
  #isClosed = false;
  #sampleDraw: number | undefined;

  constructor(context: DbContext, enclosing: Scope | undefined, name?: string, harness?: Harness) {
    // Ended scopes are skipped, or a job that schedules its successor would build an endless chain.
    const open = enclosing?.nearestOpen();
    // So would one that awaits its successor, and each statement would be counted all the way up it.
    const isTooDeep = open !== undefined && open.depth >= MAX_DEPTH && open.name === undefined;
    this.parent = isTooDeep ? open.parent?.nearestOpen() : open;
    this.depth = (this.parent?.depth ?? 0) + 1;
    this.context = context instanceof ScopeContext ? context : new ScopeContext(context, enclosing?.context);
    this.name = name;
    this.harness = harness;
    this.traced = name !== undefined || harness !== undefined || this.parent?.traced === true;
  }

  /** Compared with each instance's `sampleRate`. Inner scopes inherit it, so a request is kept or dropped whole. */
  get sampleDraw(): number {
    // Drawn only if needed: with Cache Components, Next.js fails a prerender that calls `Math.random`.
    this.#sampleDraw ??= this.parent === undefined || this.parent.harness ? Math.random() : this.parent.sampleDraw;
    return this.#sampleDraw;
  }

  nearestOpen(): Scope | undefined {
    let scope: Scope | undefined = this;
    while (scope?.endedAt !== undefined) scope = scope.parent;
    return scope;
  }

  addStep(step: StepSpan): void {
    for (let scope = this.nearestOpen(); scope; scope = scope.parent?.nearestOpen()) {
      if (scope.steps.length < MAX_STEPS) scope.steps.push(step);
      else scope.droppedSteps++;
    }
  }

  /** `read` has the last look at its entries, before they are emptied. */
  end(read?: () => void): void {
    if (this.endedAt !== undefined) return;
    this.endedAt = now();
    this.context.end();
    for (const entry of this.entries) entry.close();
    read?.();
    for (const entry of this.entries) entry.empty();
    this.calls = undefined;
    this.#isClosed = true;
  }

  /** It has ended and been judged, so a finding can no longer reach its report. */
  get isClosed(): boolean {
    return this.#isClosed;
  }
}
