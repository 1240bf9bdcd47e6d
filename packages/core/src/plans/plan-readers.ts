import type { Occurrence } from "../findings/occurrence.ts";
import type { PlanView } from "./plan-view.ts";

/** Looks at a fresh plan while its connection is still borrowed. It never rejects. */
export type PlanReader = (view: PlanView) => Promise<readonly Occurrence[]>;
