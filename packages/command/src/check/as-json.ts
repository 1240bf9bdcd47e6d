import { toJson } from "../io/output.ts";
import type { Verdict } from "./verdict.ts";

export function asJson({ passed, headline, findings, routes, gaps, notes }: Verdict): string {
  return toJson({ format: "queryd-check", version: 1, passed, headline, findings, routes, coverage: { gaps }, notes });
}
