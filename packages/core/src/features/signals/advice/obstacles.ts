import type { IndexKey, Obstacle } from "../../../records/index-advice.ts";
import { calleeAt, conjunctsOf, has, isQuery, levelsOf, split, unwrap, valuesIn } from "../../../sql/tree/phrase.ts";
import type { Phrase } from "../../../sql/tree/tree.ts";
import { readConditions } from "./conditions.ts";
import { columnOf, TEXT_TYPE, toKey } from "./keys.ts";
import { isConstant, referencesIn, toReference } from "./operand.ts";
import type { Evidence } from "./row-counts.ts";

const OPERATOR = /^(?:=|<|<=|>|>=|IN|BETWEEN|I?LIKE|@>|&&|@@)$/;
const JSON_FUNCTION = /^JSONB?_(?:EXTRACT|VALUE|CONTAINS)/;
const CONTAINER_TYPE = /^(?:jsonb|tsvector)$|\[\]$/;
/** With fewer letters in a row, a pattern has no trigram to look for. */
const HAS_TRIGRAM = /[\p{L}\p{N}]{3}/u;

/** An index that a condition needs. */
export interface Need {
  readonly key: IndexKey;
  readonly kind: "plain" | "prefix" | "trigram" | "gin";
}

export interface FoundObstacle {
  readonly obstacle: Obstacle;
  /** The indexes that would get past it, all together. There are none where the statement must change. */
  readonly needs: readonly Need[];
  readonly isEquality: boolean;
}

/** The first thing in the way that a table is read which keeps a plain index from serving it. */
export function obstacleIn(evidence: Evidence): FoundObstacle | undefined {
  for (const { phrase } of evidence.demand.conditions) {
    const found = has(phrase, "OR") ? inBranches(phrase, evidence) : inComparison(phrase, evidence);
    if (found !== undefined) return found;
  }
  return fencedExtreme(evidence);
}

function inComparison(phrase: Phrase, evidence: Evidence): FoundObstacle | undefined {
  const at = phrase.findIndex(({ word }) => OPERATOR.test(word));
  if (has(phrase, "NOT") || [...levelsOf(at < 0 ? phrase : phrase.slice(0, at))].some(isQuery)) return undefined;
  // MySQL's JSON_CONTAINS is a condition by itself.
  if (at < 0) return readsJSONPath(phrase) ? classify(phrase, "", [], evidence) : undefined;
  const [left, operator, right] = [phrase.slice(0, at), phrase[at]?.word ?? "", phrase.slice(at + 1)];
  const isTurned = operator === "=" && columnsIn(left, evidence).length === 0;
  return isTurned ? classify(right, operator, left, evidence) : classify(left, operator, right, evidence);
}

function classify(subject: Phrase, operator: string, operand: Phrase, evidence: Evidence): FoundObstacle | undefined {
  const { table, dialect } = evidence;
  const [column, ...others] = columnsIn(subject, evidence);
  if (column === undefined || others.length > 0 || columnsIn(operand, evidence).length > 0) return undefined;
  const found = (kind: Obstacle["kind"], needs: Need[] = [], name?: string): FoundObstacle => ({
    obstacle: { kind, table: table.name, columns: [column], name },
    needs,
    isEquality: operator === "=" || operator === "IN",
  });
  const type = columnOf(table, column)?.type ?? "";
  const reference = toReference(subject);
  const key = reference && toKey(reference, table);

  if (readsJSONPath(subject)) return found("json_path");
  if (/^[@&]/.test(operator)) {
    const isServable = dialect === "postgres" && reference && !reference.fn && CONTAINER_TYPE.test(type);
    return isServable ? found("containment", [{ key: { column }, kind: "gin" }]) : undefined;
  }
  if (operator.endsWith("LIKE")) {
    const pieces = valuesIn(operand);
    if (!isConstant(operand) || !pieces.every((piece) => typeof piece === "string")) return undefined;
    const pattern = pieces.join("");
    const isServable = key !== undefined && dialect === "postgres" && /^(?:text|character varying)$/.test(type);
    const trigrams: Need[] = isServable && HAS_TRIGRAM.test(pattern) ? [{ key, kind: "trigram" }] : [];
    if (/^[%_]/.test(pattern)) return found("wildcard", trigrams);
    if (operator === "ILIKE") return found("insensitive", trigrams);
    return dialect === "mysql" ? undefined : found("prefix", isServable ? [{ key, kind: "prefix" }] : []);
  }
  if (reference && !reference.fn && (key || !reference.cast)) {
    const isNumber = valuesIn(operand).some((value) => typeof value === "number" || typeof value === "bigint");
    return dialect === "mysql" && isNumber && TEXT_TYPE.test(type) ? found("cast", [], "a number") : undefined;
  }
  if (reference?.cast && !reference.fn) return found("cast", [], reference.cast.toLowerCase());
  const name = reference?.fn ?? calleeAt(unwrap(subject), 0)?.toLowerCase();
  return name === "cast" ? found("cast") : found("function", [], name);
}

/** Each branch needs an index of its own. If one branch can have none, the table is read whole. */
function inBranches(phrase: Phrase, evidence: Evidence): FoundObstacle | undefined {
  const branches = split(phrase, "OR");
  const needsOfEach = branches.map((branch) => needsOf(branch, evidence));
  const isOnAnotherTable = (branch: Phrase): boolean =>
    columnsIn(branch, evidence).length === 0 && referencesIn(branch).some(({ qualifier }) => qualifier !== undefined);
  const isKnown = branches.every((branch, at) => needsOfEach[at]?.length || isOnAnotherTable(branch));
  const needs = needsOfEach.flat();
  const columns = [...new Set(needs.map(({ key }) => key.column))];
  const spansTables = branches.some(isOnAnotherTable);
  if (!isKnown || columns.length === 0 || (!spansTables && columns.length === 1 && needs[0]?.kind === "plain")) {
    return undefined;
  }
  const obstacle: Obstacle = { kind: "or", table: evidence.table.name, columns };
  return { obstacle, needs: spansTables ? [] : needs, isEquality: false };
}

function needsOf(branch: Phrase, evidence: Evidence): readonly Need[] {
  for (const condition of readConditions(branch)) {
    const filter = evidence.demand.toFilter(condition);
    if (filter && !filter.partner) return [{ key: filter.key, kind: "plain" }];
  }
  return conjunctsOf(branch).flatMap((part) => inComparison(part, evidence)?.needs ?? []);
}

/** `max(x)` over a subquery with an OFFSET, which a planner may not merge into the query around it. */
function fencedExtreme({ read, table, demand, blocks }: Evidence): FoundObstacle | undefined {
  const inner = read.origin?.block;
  const outer = blocks.find(({ extreme, sources }) => extreme && sources[0]?.table === undefined);
  const column = outer?.extreme && columnOf(table, outer.extreme.subject.column)?.name;
  const isWhole = inner?.isFenced && inner.limit === undefined && demand.filters.length === 0 && !demand.hasResidue;
  if (column === undefined || !isWhole || blocks.length !== 2) return undefined;
  const name = outer?.extreme?.descending ? "max" : "min";
  return {
    obstacle: { kind: "fenced_extreme", table: table.name, columns: [column], name },
    needs: [],
    isEquality: false,
  };
}

function readsJSONPath(subject: Phrase): boolean {
  return [...levelsOf(subject)].some(
    (level) =>
      has(level, "->", "->>", "#>", "#>>") || level.some((_, at) => JSON_FUNCTION.test(calleeAt(level, at) ?? "")),
  );
}

function columnsIn(phrase: Phrase, { table, demand }: Evidence): string[] {
  const own = referencesIn(phrase).filter(demand.isOwn);
  return [...new Set(own.flatMap(({ column }) => columnOf(table, column)?.name ?? []))];
}
