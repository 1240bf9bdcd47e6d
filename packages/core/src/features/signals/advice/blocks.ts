import { hasAggregate, hasWindow } from "../../../sql/tree/aggregates.ts";
import { bodyOf, type Clause, type ClauseKeyword, type Query, queriesIn } from "../../../sql/tree/clauses.ts";
import { has, split, valuesIn } from "../../../sql/tree/phrase.ts";
import { sourcesOf, type Source as WrittenSource } from "../../../sql/tree/sources.ts";
import type { Phrase } from "../../../sql/tree/tree.ts";
import { type Condition, readConditions } from "./conditions.ts";
import { type Reference, toReference } from "./operand.ts";

/** A table, view, CTE or subquery that a block reads. */
export interface Source extends Pick<WrittenSource, "schema" | "table" | "label"> {
  /** It is on the right of a LEFT JOIN, so its ON takes no row from the sources before it. */
  readonly optional: boolean;
  readonly on: readonly Condition[];
}

export interface SortKey {
  readonly subject: Reference;
  readonly descending: boolean;
  readonly nulls?: "first" | "last" | undefined;
}

/** One SELECT, UPDATE or DELETE, without the queries inside it. */
export interface Block {
  /** Its rows are the statement's. */
  readonly outermost: boolean;
  readonly sources: readonly Source[];
  readonly where: readonly Condition[];
  /** Empty unless an index could give the whole order. */
  readonly order: readonly SortKey[];
  /** Infinite if there is a limit that cannot be read. */
  readonly limit: number | undefined;
  readonly offset: number;
  /** It has an OFFSET, if only of 0, so a planner will not merge it into the query around it. */
  readonly isFenced: boolean;
  /** All that it selects is the `min` or `max` of one column. */
  readonly extreme: SortKey | undefined;
  /** It groups or folds its rows, so it needs all of them and gives fewer. */
  readonly folds: boolean;
}

export function readBlocks(statement: Phrase): Block[] {
  return queriesIn(statement).map(readBlock);
}

function readBlock({ clauses, isOutermost, isBranch }: Query): Block {
  const clause = (keyword: ClauseKeyword): Phrase => bodyOf(clauses, keyword) ?? [];
  const selected = clause("SELECT");
  const bound = bodyOf(clauses, "LIMIT") ?? bodyOf(clauses, "FETCH");
  const [first, second] = split(bound ?? [], ",").map(numberIn);
  // Prisma writes LIMIT -1 on SQLite, for none.
  const limit = bound && !has(bound, "-", "ALL") ? (second ?? first ?? Infinity) : -1;
  const isGrouped = clause("GROUP").length > 0 || clause("HAVING").length > 0 || selected[0]?.word === "DISTINCT";
  return {
    outermost: isOutermost && !isBranch,
    sources: readSources(clauses),
    where: readConditions(clause("WHERE")),
    order: isBranch ? [] : readOrder(clause("ORDER").slice(1), selected),
    limit: limit < 0 ? undefined : limit,
    offset: second === undefined ? (numberIn(clause("OFFSET")) ?? 0) : (first ?? 0),
    isFenced: clause("OFFSET").length > 0,
    extreme: isGrouped || hasWindow(selected) ? undefined : readExtreme(selected),
    folds: isGrouped || hasAggregate(selected) || hasWindow(selected),
  };
}

function readSources(clauses: readonly Clause[]): Source[] {
  const sources = sourcesOf(clauses.filter(({ keyword }) => keyword !== "INSERT" && keyword !== "REPLACE"));
  // These turn round which side keeps all its rows, and are too rare to follow.
  if (sources.some(({ join }) => join === "RIGHT" || join === "FULL")) return [];
  return sources.map(({ schema, table, label, join, on = [] }) => {
    return { schema, table, label, optional: join === "LEFT", on: readConditions(on) };
  });
}

function readOrder(order: Phrase, selected: Phrase): SortKey[] {
  const keys = split(order, ",").map((written) => {
    const hasNulls = written.at(-2)?.text.toUpperCase() === "NULLS";
    const nulls = hasNulls ? (written.at(-1)?.text.toLowerCase() as SortKey["nulls"]) : undefined;
    const item = hasNulls ? written.slice(0, -2) : written;
    const direction = item.at(-1)?.word;
    const subject = toReference(direction === "ASC" || direction === "DESC" ? item.slice(0, -1) : item);
    const meant = subject && (subject.qualifier || subject.fn ? subject : behindLabel(subject, selected));
    return meant && { subject: meant, descending: direction === "DESC", nulls };
  });
  return keys.every((key) => key !== undefined) ? keys : [];
}

function readExtreme(selected: Phrase): SortKey | undefined {
  const calls = split(selected, ",").map((item) => toReference(item.at(-2)?.word === "AS" ? item.slice(0, -2) : item));
  const [first] = calls;
  const isExtreme = calls.every((call) => /^(?:min|max)$/.test(call?.fn ?? "") && call?.column === first?.column);
  if (first === undefined || !isExtreme) return undefined;
  const { fn, ...subject } = first;
  return { subject, descending: fn === "max" };
}

/** In ORDER BY, a bare name is first of all a label of the select list. */
function behindLabel(name: Reference, selected: Phrase): Reference | undefined {
  const item = split(selected, ",").find((parts) => parts.at(-2)?.word === "AS" && parts.at(-1)?.name === name.column);
  return item ? toReference(item.slice(0, -2)) : name;
}

function numberIn(phrase: Phrase): number | undefined {
  const number = Number(valuesIn(phrase)[0] ?? Number.NaN);
  return Number.isNaN(number) ? undefined : number;
}
