import { inert, printFinding, type Screen } from "@queryd/core";
import type { Verdict } from "./verdict.ts";
import { describeGrowth } from "./wording.ts";

export function asText(verdict: Verdict, screen: Screen): string {
  return [
    ...verdict.findings.map((finding) => printFinding(finding, screen)),
    ...verdict.routes.map((route) => screen.paint("red", describeGrowth(route))),
    ...verdict.gaps.map((gap) => screen.paint("yellow", `Not seen: ${inert(gap)}`)),
    conclusion(verdict, screen),
  ].join("\n\n");
}

export function conclusion({ passed, headline, notes }: Verdict, screen: Screen): string {
  const lines = notes.map((note) => screen.paint("dim", `  ${inert(note)}`));
  return [screen.paint(passed ? "green" : "red", headline), ...lines].join("\n");
}
