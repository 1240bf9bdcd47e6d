import { checkSnapshot, type Snapshot } from "@queryd/core";
import { savedPage } from "./page-document.ts";

/**
 * A snapshot as one HTML file, which loads nothing from the network. It shows SQL, routes, request ids and source
 * paths to whoever opens it.
 *
 * @example
 * await writeFile("queryd.html", renderReport(queryd.snapshot()));
 */
export function renderReport(snapshot: Snapshot): string {
  return savedPage(checkSnapshot(snapshot, "The argument of renderReport"));
}
