import type { PlanRequest } from "../../../../plans/planner.ts";
import type { Session } from "../../../../plans/session.ts";
import { parseCell } from "./transaction.ts";

/** A node of `EXPLAIN (VERBOSE, FORMAT JSON)`. Its expressions repeat the application's values. */
export interface RawNode {
  readonly "Node Type": string;
  readonly "Parent Relationship"?: string;
  readonly "Parallel Aware"?: boolean;
  readonly "Join Type"?: string;
  readonly Operation?: string;
  readonly Strategy?: string;
  readonly Schema?: string;
  readonly "Relation Name"?: string;
  readonly Alias?: string;
  readonly "Index Name"?: string;
  readonly "Plan Rows": number;
  readonly "Total Cost": number;
  readonly "Actual Rows"?: number;
  readonly "Actual Loops"?: number;
  readonly "Actual Total Time"?: number;
  readonly "Workers Planned"?: number;
  readonly "Workers Launched"?: number;
  readonly Plans?: readonly RawNode[];
  readonly [field: string]: unknown;
}

export async function fetchPlan(session: Session, { text, values }: PlanRequest, analyze = false): Promise<RawNode> {
  const [row] = await session.query(`EXPLAIN (${analyze ? "ANALYZE, " : ""}VERBOSE, FORMAT JSON) ${text}`, values);
  return parseCell<[{ Plan: RawNode }]>(row?.["QUERY PLAN"])[0].Plan;
}

/** The texts in a field, which may be one, a list or an object of them. */
export function textsIn(field: unknown): string[] {
  if (typeof field === "string") return [field];
  return typeof field === "object" && field !== null ? Object.values(field).flatMap(textsIn) : [];
}
