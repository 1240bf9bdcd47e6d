import { CpuAllowance } from "../callsite/cpu-allowance.ts";
import type { FrameRules } from "../callsite/lines.ts";
import { whenMapsAreRead } from "../callsite/map-file.ts";
import type { Script } from "../callsite/script.ts";
import { StackDemand, StackDemands } from "../callsite/stack-demand.ts";
import { markStack } from "../callsite/stack-mark.ts";
import { RecentByStatement } from "../statement/recent-by-statement.ts";
import type { Coverage } from "./coverage.ts";
import type { Execution } from "./execution.ts";
import type { LiveData } from "./live-data.ts";
import type { Settings } from "./recorder.ts";

const OPENS_TRANSACTION = /^(?:BEGIN|START)\b/i;
/** What a stack is taken to cost here. Measuring each would add to that. */
const STACK_MS = 0.005;

/** Decides which statements take a stack, where the application's line is still on it as they are prepared. */
export class StatementStacks {
  readonly #mode: Settings["callsites"];
  readonly #rules: FrameRules;
  readonly #coverage: Coverage;
  readonly #demands = new StackDemands<string, StackDemand>(() => new StackDemand());
  #recent = new RecentByStatement<StackDemand>();
  readonly #forRepeats = new CpuAllowance();

  constructor({ callsites, frameRules }: Settings, coverage: Coverage) {
    this.#mode = callsites;
    this.#rules = frameRules;
    this.#coverage = coverage;
  }

  place(execution: Execution, { origin, asyncContext }: LiveData): void {
    if (this.#mode === "off") return;
    if (origin?.stack !== undefined) {
      execution.stack = origin.stack;
      return;
    }
    const { statement } = execution;
    const { fingerprint, kind, sql } = statement;
    const demand = this.#recent.get(statement) ?? this.#recent.set(statement, this.#demands.of(fingerprint));
    execution.stackDemand = demand;
    const isWanted = demand.isNew || demand.take() || this.#mode === "always" || asyncContext.scope?.traced;
    // Whether a transaction will need its line is known only once that has left the stack.
    if (isWanted || (kind === "transaction" && OPENS_TRANSACTION.test(sql)))
      execution.stack = demand.share(markStack(this.place, this.#rules));
  }

  /** For a statement that has already run in its scope, and so may be part of a loop. */
  placeRepeat(execution: Execution): void {
    if (this.#mode === "off" || execution.stack !== undefined || !this.#forRepeats.spend(STACK_MS)) return;
    const mark = markStack(this.placeRepeat, this.#rules);
    execution.stack = execution.stackDemand?.share(mark) ?? mark;
  }

  /** If a statement's first run has no line because of a bundle, no later one will. */
  noteFirstRun({ mark }: Execution, demand: StackDemand): void {
    demand.isNew = false;
    if (mark?.callsite !== undefined) return;
    whenMapsAreRead(() => {
      if (mark?.obstacle !== undefined) this.#coverage.warnOnce(bundleGap(mark.obstacle));
    });
  }

  clear(): void {
    this.#demands.clear();
    this.#recent = new RecentByStatement();
  }
}

// It names no file, since a build has many, and snapshots hold no path of the machine.
function bundleGap({ path, obstacle }: Script): string {
  return `Statements from a bundle have no source line, because its source map ${obstacle}. ${remedyFor(path)}`;
}

function remedyFor(bundle: string): string {
  const isNext = process.env.NEXT_RUNTIME !== undefined || /[\\/]\.next[\\/]/.test(bundle);
  if (!isNext) return "Build with source maps, and deploy each .map file beside its bundle.";
  if (process.env.NODE_ENV === "development") return "Restart `next dev`, without --disable-source-maps.";
  return (
    "For `next build --webpack`, set `experimental.serverSourceMaps: true` in next.config. Deploy the .map files of " +
    '.next/server: `output: "standalone"` leaves them out, so copy that folder over the standalone one.'
  );
}
