import type { Callsite } from "@queryd/core/browser";
import type { VNode } from "preact";
import { lineOf } from "./words.ts";

/** A line of source, the package that it is in if that is a dependency, and the lines that led to it. */
export function Line({ callsite, callers = [] }: { callsite: Callsite; callers?: Callsite[] | undefined }): VNode {
  return (
    <>
      <span>
        <code class="line">{lineOf(callsite)}</code>
        {callsite.dependency && ` in the dependency ${callsite.dependency}`}
      </span>
      {callers.map(lineOf).map((caller, index) => (
        <span key={`${index} ${caller}`}>
          from <code class="caller">{caller}</code>
        </span>
      ))}
    </>
  );
}
