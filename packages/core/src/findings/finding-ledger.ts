import type { Finding } from "../records/finding.ts";
import { deciderOf, MAX_OPEN_SCOPES, type ScopeContext } from "../scope/context.ts";
import { settleClaims } from "./claims.ts";
import { type FindingRow, FindingTable, type Sighting } from "./finding-table.ts";
import type { Occurrence } from "./occurrence.ts";
import type { ProblemKey } from "./problem-key.ts";

const FEW_SCOPES = 16;

export interface KeyedFinding {
  readonly key: ProblemKey;
  readonly finding: Finding;
}

/**
 * The problems of an instance or a scope. An occurrence is filed once its route is final, since the route decides its
 * share and whether it is ignored. Until then, readers see it under the route that it has at the moment.
 */
export class FindingLedger {
  readonly #capacity: number;
  readonly #ignores: (occurrence: Occurrence) => boolean;
  readonly #filed: FindingTable;
  /** By the scope that may yet change their route, oldest first. */
  readonly #open = new Map<ScopeContext, FindingTable>();
  #sweepAt = 0;

  constructor(capacity: number, ignores: (occurrence: Occurrence) => boolean) {
    this.#capacity = capacity;
    this.#ignores = ignores;
    this.#filed = new FindingTable(capacity);
  }

  get isEmpty(): boolean {
    return this.current().rows().length === 0;
  }

  add(occurrence: Occurrence): void {
    this.#sweep();
    this.#add({ latest: occurrence, occurrences: 1, lostMs: occurrence.lostMs });
  }

  /** With `subject`, it may leave out the rows of any other. */
  current(subject?: string): FindingTable {
    this.#sweepAt = 0;
    this.#sweep();
    if (this.#open.size === 0) return this.#filed;
    const table = this.#filed.copy(subject);
    for (const open of this.#open.values()) {
      table.droppedCount += open.droppedCount;
      for (const row of open.rows())
        if (subject === undefined || row.latest.subject === subject) this.#file(row, table);
    }
    return table;
  }

  findings(): Finding[] {
    return this.problems().map(({ finding }) => finding);
  }

  problems(): KeyedFinding[] {
    const rows = this.current().rows();
    const claims = rows.map((row) => ({ latest: row.latest, finding: row.latest.toFinding(row), shares: row.shares }));
    return settleClaims(claims).map(({ latest, finding }) => ({ key: latest.key, finding }));
  }

  /** Some of the occurrences of the same problem. It is much cheaper than `current`. */
  partialRowOf(occurrence: Occurrence, subject: string): FindingRow | undefined {
    let row = this.#filed.rowOf(occurrence, subject);
    for (const open of this.#open.values()) {
      if (row !== undefined) break;
      row = open.rowOf(occurrence, subject);
    }
    return row;
  }

  /** Forgets the problems that rest on running figures. They belong to no scope. */
  forgetCumulative(): void {
    this.#filed.forgetCumulative();
  }

  #add(sighting: Sighting): void {
    const decider = deciderOf(sighting.latest.context);
    if (decider === undefined) this.#file(sighting, this.#filed);
    else (this.#open.get(decider) ?? this.#openFor(decider)).add(sighting);
  }

  #file(sighting: Sighting, table: FindingTable): void {
    if (!this.#ignores(sighting.latest)) table.add(sighting);
  }

  #openFor(context: ScopeContext): FindingTable {
    // The oldest may never end.
    if (this.#open.size >= MAX_OPEN_SCOPES) {
      for (const row of this.#take(this.#open.keys().next().value as ScopeContext)) this.#file(row, this.#filed);
    }
    const table = new FindingTable(this.#capacity);
    this.#open.set(context, table);
    return table;
  }

  /** It looks at every open scope, so it waits until their number has doubled. */
  #sweep(): void {
    if (this.#open.size < this.#sweepAt) return;
    for (const context of this.#open.keys())
      if (context.hasEnded) for (const row of this.#take(context)) this.#add(row);
    this.#sweepAt = this.#open.size < FEW_SCOPES ? 0 : Math.min(this.#open.size * 2, MAX_OPEN_SCOPES);
  }

  #take(context: ScopeContext): FindingRow[] {
    const table = this.#open.get(context);
    this.#open.delete(context);
    this.#filed.droppedCount += table?.droppedCount ?? 0;
    return table?.rows() ?? [];
  }
}
