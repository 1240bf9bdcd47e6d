import type { Finding } from "../records/finding.ts";
import type { SnapshotFinding } from "../records/snapshot.ts";
import type { Sighting } from "./sighting.ts";

/** Every sighting of one problem: one signal, statement and line. */
export interface FindingRow {
  latest: Sighting;
  occurrences: number;
  lostMs: number;
}

/** Groups sightings into problems, up to a cap. Past it, the problem that has cost least gives way. */
export class FindingTable {
  droppedCount = 0;
  readonly #capacity: number;
  readonly #bySubject = new Map<string, FindingRow[]>();
  #size = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  add(sighting: Sighting): FindingRow {
    const row = this.#rowOf(sighting) ?? this.#newRow(sighting);
    const { cumulative } = sighting.observation;
    row.occurrences = cumulative ? 1 : row.occurrences + 1;
    row.lostMs = sighting.lostMs + (cumulative ? 0 : row.lostMs);
    if (sighting.isPlaced || !row.latest.isPlaced) row.latest = sighting;
    if (this.#size > this.#capacity) this.#dropCheapest();
    return row;
  }

  /** Forgets the problems that rest on running figures, which may no longer bear them out. */
  forgetCumulative(): void {
    for (const row of this.#rows()) if (row.latest.observation.cumulative) this.#remove(row);
  }

  findings(): Finding[] {
    return this.#rows().map((row) => row.latest.toFinding(row));
  }

  problems(): SnapshotFinding[] {
    return this.#rows().map((row) => ({ problem: row.latest.subject, ...row.latest.toFinding(row) }));
  }

  #rows(): FindingRow[] {
    return [...this.#bySubject.values()].flat();
  }

  // A sighting whose line is unknown or only approximate is not taken for a second problem.
  #rowOf({ subject, callsite, isPlaced }: Sighting): FindingRow | undefined {
    const rows = this.#bySubject.get(subject);
    return (
      rows?.find(
        ({ latest }) => latest.callsite?.line === callsite?.line && latest.callsite?.file === callsite?.file,
      ) ?? rows?.find(({ latest }) => !isPlaced || !latest.isPlaced)
    );
  }

  #newRow(latest: Sighting): FindingRow {
    const row = { latest, occurrences: 0, lostMs: 0 };
    this.#bySubject.set(latest.subject, [...(this.#bySubject.get(latest.subject) ?? []), row]);
    this.#size++;
    return row;
  }

  #dropCheapest(): void {
    let cheapest: FindingRow | undefined;
    for (const rows of this.#bySubject.values()) {
      for (const row of rows) if (cheapest === undefined || row.lostMs < cheapest.lostMs) cheapest = row;
    }
    this.#remove(cheapest as FindingRow);
    this.droppedCount++;
  }

  #remove(row: FindingRow): void {
    const { subject } = row.latest;
    const others = this.#bySubject.get(subject)?.filter((other) => other !== row) ?? [];
    if (others.length > 0) this.#bySubject.set(subject, others);
    else this.#bySubject.delete(subject);
    this.#size--;
  }
}

export function mostCostlyFirst(a: Finding, b: Finding): number {
  return (b.lostMs ?? b.durationMs) - (a.lostMs ?? a.durationMs);
}
