import type { StackMark } from "../callsite/stack-mark.ts";
import { type Callsite, isSameLine } from "../records/callsite.ts";
import { groupBy } from "../runtime/group-by.ts";
import type { Term } from "../statement/term.ts";
import { type Call, signatureOf } from "./call.ts";
import { isDate } from "./values.ts";

/** Lists shorter than this, on average, are too short to be taken for chunks on sight. */
export const MIN_CHUNK_LENGTH = 5;

/** Calls of one fingerprint, on one database, from one line. */
export class Series {
  readonly calls: readonly [Call, ...Call[]];
  readonly callsite: Callsite | undefined;
  readonly callers: readonly Callsite[] | undefined;
  /** The line that called `callsite` each time, where the statement sits in a function of its own. */
  readonly caller: Callsite | undefined;
  /** Calls, statements and time, with those that the history only counted. */
  readonly callCount: number;
  readonly statementCount: number;
  readonly durationMs: number;
  /** The positions of the terms that differ between calls. */
  readonly varying: readonly number[];

  constructor(calls: readonly [Call, ...Call[]]) {
    this.calls = calls;
    const mark = calls.findLast((call) => call.mark?.callsite)?.mark;
    this.callsite = calls.find((call) => call.mark?.callsite)?.mark?.callsite;
    this.callers = mark?.callers;
    const caller = calls.at(-1)?.mark?.directCaller;
    this.caller = caller && !isSameLine(caller, this.callsite) ? caller : undefined;

    // Runs past the cap are taken to go on as the last one kept did.
    const last = calls.at(-1) as Call;
    const isOpenEnded = calls.some(({ lead }) => lead === lead.group.latest);
    const groups = isOpenEnded ? [...new Set(last.runs.map(({ group }) => group))] : [];
    this.callCount = calls.length + (isOpenEnded ? last.lead.group.surplusCount : 0);
    this.statementCount = sum(calls, ({ runs }) => runs.length) + sum(groups, (group) => group.surplusCount);
    this.durationMs = sum(calls, (call) => call.durationMs) + sum(groups, (group) => group.surplusMs);

    this.varying = (calls[0].bindings ?? []).flatMap((first, position) => {
      const signature = signatureOf(first);
      return calls.some(({ bindings }) => signatureOf(bindings?.[position]) !== signature) ? [position] : [];
    });
  }

  /** Without their values. */
  get terms(): Term[] {
    return (this.calls[0].bindings ?? []).map(({ role, column, operator }) => ({ role, column, operator }));
  }

  /** The positions of the filters that pick what each call reads or writes. A keyset's tie-breaker is not one. */
  get keys(): number[] {
    if (this.isPerPeriod) return [...this.varying];
    const { terms } = this;
    const moving = this.varying.map((position) => terms[position] as Term);
    const ranged = new Set(moving.filter(({ operator }) => operator === "range").map(({ column }) => column));
    return this.varying.filter((position) => {
      const { role, operator, column } = terms[position] as Term;
      return role === "filter" && operator !== "range" && !(column !== undefined && ranged.has(column));
    });
  }

  /** Each call totals one period between two dates, as for a chart. That is a GROUP BY done by hand, and not paging. */
  get isPerPeriod(): boolean {
    const { outline, bindings } = this.calls[0];
    const bounds = this.varying.map((at) => bindings?.[at]);
    return (
      outline?.aggregates === true &&
      bounds.length === 2 &&
      bounds.every((bound) => bound?.operator === "range" && isDate(bound.values[0]))
    );
  }

  /** Its keys come a few at a time: tiny chunks, or the children of one parent after another. */
  get hasShortLists(): boolean {
    const lists = this.keys.filter((at) => this.calls[0].bindings?.[at]?.operator === "in");
    const lengthOf = ({ bindings }: Call): number => sum(lists, (at) => bindings?.[at]?.values.length ?? 0);
    return lists.length > 0 && sum(this.calls, lengthOf) < MIN_CHUNK_LENGTH * this.calls.length;
  }

  /** It moves through data by an offset, or by a range of keys. */
  get isPaged(): boolean {
    const { terms, varying } = this;
    const varies = (test: (term: Term) => boolean): boolean => varying.some((at) => test(terms[at] as Term));
    if (varies(({ role }) => role === "offset")) return true;
    return this.keys.length === 0 && varies(({ role, operator }) => role === "filter" && operator === "range");
  }

  /** It works through data a page or a chunk at a time, which is what a batch job should do. */
  get isBatched(): boolean {
    if (this.isPaged) return true;
    return (
      !this.#hasOwnKey && this.calls.filter((call) => this.#listLengthOf(call) > 1).length * 2 >= this.calls.length
    );
  }

  /** How many keys or rows a call has, on average. */
  get meanListLength(): number {
    return sum(this.calls, (call) => this.#listLengthOf(call)) / this.calls.length;
  }

  /** How many different keys the calls had. */
  get keyCount(): number {
    const { keys } = this;
    return new Set(this.calls.map(({ bindings }) => keys.map((at) => signatureOf(bindings?.[at])).join())).size;
  }

  /** Each call has a single key that no other has, so a list beside it belongs to that one item. */
  get #hasOwnKey(): boolean {
    const { calls } = this;
    return this.keys.some((at) => {
      if (calls[0].bindings?.[at]?.operator !== "=") return false;
      return new Set(calls.map(({ bindings }) => signatureOf(bindings?.[at]))).size === calls.length;
    });
  }

  #listLengthOf({ bindings }: Call): number {
    return Math.max(0, ...this.varying.map((at) => bindings?.[at]?.values.length ?? 0));
  }
}

/** Splits the calls of one fingerprint and database by the lines that led to them. */
export function toSeries(calls: readonly Call[]): Series[] {
  let parts = splitByLine(calls, ({ callsite }) => callsite);
  const depth = Math.max(0, ...calls.map(({ mark }) => mark?.callers.length ?? 0));
  for (let index = 0; index < depth; index++) {
    // A function is called on one line and may be awaited on another, so only like is compared with like.
    for (const isSync of [true, false]) {
      const lineOf = (mark: StackMark): Callsite | undefined =>
        index < mark.syncCallerCount === isSync ? mark.callers[index] : undefined;
      parts = parts.flatMap((part) => splitByLine(part, lineOf));
    }
  }
  return parts.map((part) => new Series(part));
}

/** A call whose line was not taken joins its neighbour. */
function splitByLine(calls: readonly Call[], lineOf: (mark: StackMark) => Callsite | undefined): [Call, ...Call[]][] {
  const lines = new Map(calls.map((call) => [call, call.mark && lineOf(call.mark)]));
  let line = [...lines.values()].find((known) => known !== undefined);
  return groupBy(calls, (call) => {
    line = lines.get(call) ?? line;
    return `${line?.line} ${line?.file}`;
  });
}

function sum<Item>(items: readonly Item[], figure: (item: Item) => number): number {
  return items.reduce((total, item) => total + figure(item), 0);
}
