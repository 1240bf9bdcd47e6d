import type { Recorder } from "../../capture/recorder.ts";
import { processWide } from "../../runtime/process-wide.ts";
import type { AsyncContext } from "../../scope/async-context.ts";
import type { Scope } from "../../scope/scope.ts";

/** The statements that ran during an assertion, and that can neither be traced to it nor ruled out. */
export interface Strays {
  /** In no scope, or in one that began meanwhile: a queue's worker, say, or a concurrent test. */
  background: number;
  /** For a request whose sender is not known. */
  ofRequests: number;
}

const { counting, recorders, collected } = processWide("strays", () => {
  const known = new Set<WeakRef<Recorder>>();
  return {
    counting: new Map<Scope, Strays>(),
    recorders: known,
    collected: new FinalizationRegistry<WeakRef<Recorder>>((recorder) => known.delete(recorder)),
  };
});

/** An instance shows its untraced statements to assertions only while there is one, so that they cost nothing otherwise. */
export function enlist(recorder: Recorder): void {
  const reference = new WeakRef(recorder);
  recorders.add(reference);
  collected.register(recorder, reference);
  if (counting.size > 0) recorder.observers.showEveryStart(true);
}

/** The counts go up until `stopCountingStrays`. */
export function countStrays(assertion: Scope): Strays {
  const strays = { background: 0, ofRequests: 0 };
  if (counting.set(assertion, strays).size === 1) showEveryStart(true);
  return strays;
}

export function stopCountingStrays(assertion: Scope): void {
  if (counting.delete(assertion) && counting.size === 0) showEveryStart(false);
}

export function noteIfStray({ scope, inCallback }: AsyncContext): void {
  if (counting.size === 0 || inCallback) return;
  let outermost: Scope | undefined;
  for (let open = scope?.nearestOpen(); open; open = open.parent?.nearestOpen()) {
    if (open.harness !== undefined && open.harness !== "stray") return;
    outermost = open;
  }
  for (const [assertion, strays] of counting) {
    if (outermost !== undefined && outermost.startedAt < assertion.startedAt) continue;
    if (outermost?.harness === "stray") strays.ofRequests++;
    else strays.background++;
  }
}

function showEveryStart(isOn: boolean): void {
  for (const recorder of recorders) recorder.deref()?.observers.showEveryStart(isOn);
}
