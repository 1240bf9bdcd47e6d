import type { Finding } from "../records/finding.ts";
import { settleClaims } from "./claims.ts";
import type { Occurrence } from "./occurrence.ts";
import type { ProblemKey } from "./problem-key.ts";

/** Every occurrence of one problem: one signal, statement and line. */
export interface FindingRow {
  latest: Occurrence;
  occurrences: number;
  lostMs: number;
}

export interface KeyedFinding {
  readonly key: ProblemKey;
  readonly finding: Finding;
}

/** Groups occurrences into problems, up to a cap. Past it, the problem that has cost least gives way. */
export class FindingTable {
  droppedCount = 0;
  readonly #capacity: number;
  readonly #bySubject = new Map<string, FindingRow[]>();
  #size = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  add(occurrence: Occurrence): FindingRow {
    const row = this.#rowOf(occurrence) ?? this.#newRow(occurrence);
    const { cumulative } = occurrence.observation;
    row.occurrences = cumulative ? 1 : row.occurrences + 1;
    row.lostMs = occurrence.lostMs + (cumulative ? 0 : row.lostMs);
    if (occurrence.isPlaced || !row.latest.isPlaced) row.latest = occurrence;
    if (this.#size > this.#capacity) this.#dropCheapest();
    return row;
  }

  /** Forgets the problems that rest on running figures, which may no longer bear them out. */
  forgetCumulative(): void {
    for (const row of this.#rows()) if (row.latest.observation.cumulative) this.#remove(row);
  }

  findings(): Finding[] {
    return this.problems().map(({ finding }) => finding);
  }

  problems(): KeyedFinding[] {
    const claims = this.#rows().map((row) => ({ latest: row.latest, finding: row.latest.toFinding(row) }));
    return settleClaims(claims).map(({ latest, finding }) => ({ key: latest.key, finding }));
  }

  #rows(): FindingRow[] {
    return [...this.#bySubject.values()].flat();
  }

  // An occurrence whose line is unknown or only approximate is not taken for a second problem.
  #rowOf({ subject, callsite, isPlaced }: Occurrence): FindingRow | undefined {
    const rows = this.#bySubject.get(subject);
    return (
      rows?.find(
        ({ latest }) => latest.callsite?.line === callsite?.line && latest.callsite?.file === callsite?.file,
      ) ?? rows?.find(({ latest }) => !isPlaced || !latest.isPlaced)
    );
  }

  #newRow(latest: Occurrence): FindingRow {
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
