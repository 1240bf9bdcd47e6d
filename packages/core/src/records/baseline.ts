export const BASELINE_FORMAT = "queryd-baseline";
export const BASELINE_VERSION = 1;

/** A problem, and what tells its findings on two lines apart. */
export interface Place {
  problem: string;
  file?: string | undefined;
  line?: number | undefined;
  function?: string | undefined;
  calledFrom?: string | undefined;
  /** It follows timing, so a baseline's file leaves it out. */
  route?: string | undefined;
}

/** All that `queryd check` compares a run with. */
export interface Baseline {
  findings: Place[];
  routes: { route: string; maxQueries: number }[];
  /** The fingerprints of the statements that may have had a fault in their plan, unseen. */
  unexplained: string[];
}
