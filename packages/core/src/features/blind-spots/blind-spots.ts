import { whenMapsAreRead } from "../../callsite/map-file.ts";
import type { Client } from "../../capture/client.ts";
import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import type { Observer } from "../../capture/observer.ts";
import type { Summary } from "../../records/summary.ts";
import type { Feature } from "../feature.ts";
import type { BlindSpot } from "./blind-spot.ts";
import { Bypasses } from "./bypasses.ts";
import { sayIfDue, watch } from "./messenger.ts";
import { MissingLines } from "./missing-lines.ts";
import { MissingScopes } from "./missing-scopes.ts";
import { traffic } from "./traffic.ts";

/** Says what an instance does not see: in `coverage`, and once on stderr. */
export const blindSpots: Feature = {
  checks: {},
  create: (_options, { settings }) => (settings.enabled ? new BlindSpots(settings.isSilent) : undefined),
};

/** It has no `onSettle`, so a statement in a scope costs nothing here after its first run. */
class BlindSpots implements Observer {
  readonly #isSilent: boolean;
  readonly #scopes = new MissingScopes();
  readonly #lines = new MissingLines();
  readonly #bypasses = new Bypasses();

  constructor(isSilent: boolean) {
    this.#isSilent = isSilent;
  }

  onClient({ adapter }: Client): void {
    if (!this.#bypasses.hasStatements) traffic.follow();
    if (this.#bypasses.add(adapter)) this.#lookAt(this.#bypasses);
  }

  onUnscoped({ statement, startedAt }: Execution, { asyncContext }: LiveData): void {
    this.#bypasses.hasStatements = true;
    if (!asyncContext.inCallback && this.#scopes.add(statement, startedAt)) this.#lookAt(this.#scopes);
  }

  onScopeJudged(): void {
    this.#bypasses.hasStatements = true;
    this.#scopes.noteScope();
  }

  onUntimed(): void {
    this.#bypasses.hasStatements = true;
  }

  onFirstRun({ statement, mark, context }: Execution): void {
    // Its scope may last as long as the process.
    if (context !== undefined) this.onScopeJudged();
    if (mark === undefined || statement.tables.length === 0 || statement.kind === "ddl") return;
    whenMapsAreRead(() => {
      // The first few statements are no fair sample, so this waits for the next look.
      if (this.#lines.add(mark) && !this.#isSilent) watch(this.#lines);
    });
  }

  summarise({ coverage }: Summary): void {
    for (const spot of [this.#bypasses, this.#scopes, this.#lines]) {
      const gap = spot.gap();
      if (gap !== undefined) coverage.gaps.push(gap);
    }
  }

  flush(): undefined {
    if (!this.#isSilent) for (const spot of [this.#bypasses, this.#scopes, this.#lines]) sayIfDue(spot);
  }

  #lookAt(spot: BlindSpot): void {
    if (!this.#isSilent && !sayIfDue(spot)) watch(spot);
  }
}
