import { plural, type Snapshot } from "@queryd/core/browser";
import type { VNode } from "preact";

/** Where the figures come from, and what they leave out. */
export function Coverage({ snapshot: { coverage, dropped, instanceCount } }: { snapshot: Snapshot }): VNode {
  const omissions = [
    ...coverage.gaps,
    coverage.untimed > 0 && `Not timed, and so not shown: ${plural(coverage.untimed, "call")}.`,
    dropped.statements > 0 && `Past the cap, in “(other statements)”: ${plural(dropped.statements, "call")}.`,
    dropped.routes > 0 && `Past the cap, in “(other routes)”: ${plural(dropped.routes, "call")}.`,
    dropped.findings > 0 && `Dropped for costlier ones: ${plural(dropped.findings, "finding")}.`,
    dropped.sampledOut > 0 && `Sampled out of the requests, but in the totals: ${plural(dropped.sampledOut, "call")}.`,
  ].filter(Boolean);
  return (
    <footer>
      <p>
        From {plural(instanceCount, "instance")}
        {coverage.sources.length > 0 && `, through ${coverage.sources.join(", ")}`}. Percentiles are within 2%.
      </p>
      {omissions.length > 0 && (
        <details>
          <summary>What this profile leaves out ({omissions.length})</summary>
          <ul>
            {omissions.map((omission, index) => (
              <li key={index}>{omission}</li>
            ))}
          </ul>
        </details>
      )}
    </footer>
  );
}
