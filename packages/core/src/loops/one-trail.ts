import { isSameTrail } from "../callsite/lines.ts";
import type { Series } from "./series.ts";

/** In a bundle with no map the line is not known, but calls whose whole stacks are equal were made by the same one. */
export function hasOneTrail({ calls }: Series): boolean {
  // A loop's first round runs before any `await`, and so on another stack than the rest.
  const [first, ...others] = calls.slice(1).flatMap(({ mark }) => (mark?.trail ? [mark.trail] : []));
  return first !== undefined && others.length > 0 && others.every((trail) => isSameTrail(trail, first));
}
