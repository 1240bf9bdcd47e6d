import type { Occurrence } from "./occurrence.ts";
import { type Cost, RouteShares } from "./route-shares.ts";

/** Occurrences of one problem in one scope. */
export interface Sighting extends Cost {
  readonly latest: Occurrence;
}

/** Every occurrence of one problem: one signal, statement and line. */
export interface FindingRow {
  readonly subject: string;
  latest: Occurrence;
  occurrences: number;
  lostMs: number;
  readonly shares: RouteShares;
}

const NO_COST: Cost = { occurrences: 0, lostMs: 0 };

/** Groups occurrences into problems, up to a cap. Past it, the problem that has cost least gives way. */
export class FindingTable {
  droppedCount = 0;
  readonly #capacity: number;
  readonly #bySubject = new Map<string, FindingRow[]>();
  #size = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  add(sighting: Sighting): void {
    const { latest } = sighting;
    const { subject, context, serial } = latest;
    const row = this.rowOf(latest, subject) ?? this.#insert({ subject, latest, ...NO_COST, shares: new RouteShares() });
    const before = latest.observation.cumulative ? NO_COST : row;
    row.occurrences = before.occurrences + sighting.occurrences;
    row.lostMs = before.lostMs + sighting.lostMs;
    if (isBetterExample(latest, row.latest)) row.latest = latest;
    if (context?.route !== undefined) {
      const callers = latest.isPlaced ? latest.callers : undefined;
      row.shares.add(context.route, { requestId: context.requestId, serial, callers }, sighting);
    }
    if (this.#size > this.#capacity) this.#dropCheapest();
  }

  /** With `subject`, only its rows. */
  copy(subject?: string): FindingTable {
    const copy = new FindingTable(this.#capacity);
    copy.droppedCount = this.droppedCount;
    const rows = subject === undefined ? this.rows() : (this.#bySubject.get(subject) ?? []);
    for (const row of rows) copy.#insert({ ...row, shares: new RouteShares(row.shares) });
    return copy;
  }

  /** Forgets the problems that rest on running figures, which may no longer bear them out. */
  forgetCumulative(): void {
    for (const row of this.rows()) if (row.latest.observation.cumulative) this.#remove(row);
  }

  rows(): FindingRow[] {
    return [...this.#bySubject.values()].flat();
  }

  /** An occurrence whose line is unknown or only approximate is not taken for a second problem. */
  rowOf({ callsite, isPlaced }: Occurrence, subject: string): FindingRow | undefined {
    const rows = this.#bySubject.get(subject);
    return (
      rows?.find(
        ({ latest }) => latest.callsite?.line === callsite?.line && latest.callsite?.file === callsite?.file,
      ) ?? rows?.find(({ latest }) => !isPlaced || !latest.isPlaced)
    );
  }

  #insert(row: FindingRow): FindingRow {
    this.#bySubject.set(row.subject, [...(this.#bySubject.get(row.subject) ?? []), row]);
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
    const { subject } = row;
    const others = this.#bySubject.get(subject)?.filter((other) => other !== row) ?? [];
    if (others.length > 0) this.#bySubject.set(subject, others);
    else this.#bySubject.delete(subject);
    this.#size--;
  }
}

function isBetterExample(occurrence: Occurrence, known: Occurrence): boolean {
  return occurrence.isPlaced === known.isPlaced ? occurrence.serial > known.serial : occurrence.isPlaced;
}
