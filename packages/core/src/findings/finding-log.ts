import type { Recorder } from "../capture/recorder.ts";
import type { Finding } from "../records/finding.ts";
import type { SnapshotFinding } from "../records/snapshot.ts";
import { RateLimiter } from "../runtime/rate-limiter.ts";
import type { Ambient } from "../scope/ambient.ts";
import type { Scope } from "../scope/scope.ts";
import { FindingTable, mostCostlyFirst } from "./finding-table.ts";
import type { Sighting } from "./sighting.ts";

const MAX_FINDINGS = 500;
const MAX_FINDINGS_IN_SCOPE = 100;

/** An instance's findings. It passes each sighting to the reports of its scopes and, now and then, to the sinks. */
export class FindingLog {
  readonly #recorder: Recorder;
  readonly #table = new FindingTable(MAX_FINDINGS);
  readonly #limiter = new RateLimiter({ perKey: 1, overall: 300 });

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  get droppedCount(): number {
    return this.#table.droppedCount;
  }

  forgetCumulative(): void {
    this.#table.forgetCumulative();
  }

  findings(): Finding[] {
    return this.#table.findings().sort(mostCostlyFirst);
  }

  problems(): SnapshotFinding[] {
    return this.#table.problems().sort(mostCostlyFirst);
  }

  add(sighting: Sighting, scope?: Scope, ambient?: Ambient): void {
    if (!this.#recorder.settings.ignores(sighting)) this.addDespiteIgnore(sighting, scope, ambient);
  }

  addDespiteIgnore(sighting: Sighting, scope?: Scope, ambient?: Ambient): void {
    const { sinks, settings } = this.#recorder;
    sighting.dbName = settings.dbName;
    const row = this.#table.add(sighting);
    if (!sighting.observation.cumulative) this.#recorder.file?.noteChange();
    for (let owner = scope; owner !== undefined; owner = owner.parent) {
      const ledger = owner.existingLedgerOf(this.#recorder);
      if (ledger === undefined || owner.isClosed) continue;
      ledger.findings ??= new FindingTable(MAX_FINDINGS_IN_SCOPE);
      ledger.findings.add(sighting);
    }
    if (!sinks.wants.onFinding) return;
    const { subject, callsite, observation } = row.latest;
    const key = observation.ofRoute ? subject : `${subject} ${callsite?.line} ${callsite?.file}`;
    if (this.#limiter.admit(key)) sinks.emit("onFinding", sighting.toFinding(row), ambient);
  }
}
