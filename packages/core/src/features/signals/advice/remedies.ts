import type { PlanView } from "../../../plans/plan-view.ts";
import type { Obstacle } from "../../../records/index-advice.ts";
import { isSameName } from "../../../sql/tree/phrase.ts";
import { parse } from "../../../sql/tree/tree.ts";
import { type Design, designIndex, isCovered, toDesign } from "./design-index.ts";
import { isSameKey, keysOf } from "./keys.ts";
import type { FoundObstacle, Need } from "./obstacles.ts";
import { referencesIn } from "./operand.ts";
import { MAX_SHARE, type Proposal } from "./proposals.ts";
import { type Evidence, rowsRead, wholeResultRows } from "./row-counts.ts";

const MAX_INDEXES = 4;
/** Postgres has statistics for these. For an expression it only guesses. */
const ESTIMATED = new Set<Obstacle["kind"]>(["wildcard", "prefix", "insensitive", "containment", "or"]);

/** An obstacle, and the indexes that get past it. Where the statement must change, there are none. */
export interface Remedy {
  readonly obstacle: Obstacle;
  readonly designs: readonly Design[];
  /** A statement that must run before them. */
  readonly setUp: string | undefined;
  /** An index on the column, which the statement cannot use. */
  readonly passedOver: string | undefined;
  readonly rowsRead: number;
  /** The table is too small yet for it to matter. */
  readonly isEarly?: boolean;
}

/** Whether the condition keeps few of the rows that are read for it. */
export function isCostly({ obstacle, isEquality }: FoundObstacle, evidence: Evidence): boolean {
  const { read, dialect } = evidence;
  if (obstacle.kind === "fenced_extreme") return true;
  const isEstimated = dialect === "postgres" && ESTIMATED.has(obstacle.kind) && read.node.condition !== undefined;
  const kept = wholeResultRows(evidence) ?? (isEstimated ? read.node.estimatedRows : undefined);
  if (kept !== undefined) return kept <= rowsRead(evidence) * MAX_SHARE;
  // Whoever indexed the column expects an equality to keep few.
  return isEquality && indexOver(obstacle, evidence) !== undefined;
}

/** Whether the table lacks what the condition needs. A planner may have its reasons to pass over what is there. */
export function isUnserved({ obstacle, needs }: FoundObstacle, evidence: Evidence, isSmall: boolean): boolean {
  if (needs.length > 0) return !needs.every((need) => isMet(need, evidence));
  const { table, read, demand } = evidence;
  if (demand.filters.some(({ key }) => key.fn && isMet({ key, kind: "plain" }, evidence))) return false;
  // A plan that uses no index proves something only where the table is too large to scan for choice.
  const index = table.indexes.find(({ name }) => name === indexOver(obstacle, evidence));
  const mayServe =
    index !== undefined && (index.method !== undefined || !obstacle.columns.includes(index.keys[0] ?? ""));
  return !mayServe || (index.name !== read.node.index && !isSmall);
}

export async function remedyFor(found: FoundObstacle, evidence: Evidence, view: PlanView): Promise<Remedy> {
  const { obstacle, needs } = found;
  const unmet = needs.filter((need) => !isMet(need, evidence));
  const trigrams = unmet.some(({ kind }) => kind === "trigram")
    ? await view.planner.findTrigrams?.(view.session)
    : undefined;
  const designs: (Design | undefined)[] = [];
  for (const need of unmet.slice(0, MAX_INDEXES)) {
    const design = await designFor(need, trigrams?.operatorClass, evidence, view);
    if (design === undefined || !designs.some((other) => other?.sql === design.sql)) designs.push(design);
  }
  // Some of the indexes of an OR would do nothing without the rest.
  const isWhole = unmet.length <= MAX_INDEXES && designs.every((design) => design !== undefined);
  return {
    obstacle,
    designs: isWhole ? (designs as Design[]) : [],
    setUp: isWhole ? trigrams?.setUp : undefined,
    passedOver: obstacle.kind === "or" ? undefined : indexOver(obstacle, evidence),
    rowsRead: rowsRead(evidence),
  };
}

async function designFor(need: Need, operatorClass: string | undefined, { table }: Evidence, view: PlanView) {
  if (need.kind === "gin") return toDesign([need.key], "gin", table, view);
  if (need.kind !== "trigram") return designIndex(toProposal(need), table, view);
  return operatorClass === undefined ? undefined : toDesign([{ ...need.key, operatorClass }], "gin", table, view);
}

function toProposal({ key, kind }: Need): Proposal {
  const trailing = [kind === "prefix" ? { ...key, operatorClass: "text_pattern_ops" } : key];
  return { reason: "filter", leading: [], trailing };
}

function isMet(need: Need, { table, dialect }: Evidence): boolean {
  const isPlain = need.kind === "plain" || (need.kind === "prefix" && table.sortsByByte);
  if (isPlain && isCovered({ reason: "filter", leading: [need.key], trailing: [] }, table, dialect)) return true;
  if (need.kind === "plain") return false;
  return table.indexes.some((index) =>
    keysOf(index, table, dialect).some((key, at) => {
      if (!isSameKey(need.key, key)) return false;
      if (need.kind === "gin") return index.method === "gin" || index.method === "gist";
      const operatorClass = key?.operatorClass ?? "";
      return /trgm/.test(operatorClass) || (need.kind === "prefix" && at === 0 && /pattern/.test(operatorClass));
    }),
  );
}

/** The name of an index that begins with the column. One on an expression over it comes first. */
function indexOver({ columns: [column] }: Obstacle, { table, dialect }: Evidence): string | undefined {
  const isExpression = (key = ""): boolean =>
    key.includes("(") && referencesIn(parse(key, dialect)).some((reference) => isSameName(reference.column, column));
  const { indexes } = table;
  return (indexes.find(({ keys }) => isExpression(keys[0])) ?? indexes.find(({ keys }) => keys[0] === column))?.name;
}
