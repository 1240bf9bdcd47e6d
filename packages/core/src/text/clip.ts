import { detach } from "./detach.ts";

/** Cuts text to `maxLength`, marking the cut. The result is a copy: in V8 a slice keeps its whole source alive. */
export function clip(text: string, maxLength: number): string {
  if (text.length <= maxLength) return detach(text);
  return detach(`${text.slice(0, Math.max(0, maxLength - 1)).replace(/[\ud800-\udbff]$/, "")}…`);
}
