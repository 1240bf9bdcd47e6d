import type { StackMark } from "../callsite/stack-mark.ts";
import { groupBy } from "../runtime/group-by.ts";
import { MAX_OUTLINED_LENGTH, type Outline } from "../statement/outline.ts";
import { type Binding, bind } from "../statement/term.ts";
import { MAX_KEPT_TEXT_LENGTH, type Run } from "./scope-history.ts";
import { keyOf } from "./values.ts";

/** One thing that the application asked for. An ORM may send several statements for it, of which one leads. */
export class Call {
  readonly lead: Run;
  readonly runs: readonly Run[];
  readonly durationMs: number;
  #bindings: readonly Binding[] | undefined;

  constructor(runs: readonly [Run, ...Run[]]) {
    this.runs = runs;
    this.lead =
      runs.find(({ execution }) => execution.statement.writes) ??
      runs.find(({ execution }) => execution.statement.kind !== "transaction") ??
      runs[0];
    this.durationMs = runs.reduce((sum, { execution }) => sum + execution.durationMs, 0);
  }

  get outline(): Outline | undefined {
    const { execution, text, group } = this.lead;
    if (text.length <= MAX_OUTLINED_LENGTH) return execution.outline(text);
    if (group.longOutline?.text !== text) {
      const { language } = execution.client.adapter;
      group.longOutline = { text, outline: language.outline(execution.statement, text, MAX_KEPT_TEXT_LENGTH) };
    }
    return group.longOutline.outline;
  }

  /** The lead's values, term by term, if they are known. */
  get bindings(): readonly Binding[] | undefined {
    const { bindings, text, params } = this.lead;
    const { outline } = this;
    this.#bindings ??= bindings ?? (outline && bind(outline.terms, text, params));
    return this.#bindings;
  }

  /** An ORM may look for a row before it updates or deletes it, and send no write if there is none. */
  get unsentWrite(): "update" | "delete" | undefined {
    const { statement, operation = "" } = this.lead.execution;
    return statement.writes ? undefined : (["update", "delete"] as const).find((verb) => operation.startsWith(verb));
  }

  /** The line that made the call, and those that led to it, as far as they are known. */
  get mark(): StackMark | undefined {
    return this.lead.execution.mark;
  }
}

/** Equal for two bindings with equal values. */
export function signatureOf(binding: Binding | undefined): string {
  return JSON.stringify(binding?.values.map((value) => (Array.isArray(value) ? value.map(keyOf) : keyOf(value))));
}

/** Folds runs into calls, in the order that they began. */
export function toCalls(runs: readonly Run[]): Call[] {
  const inOrder = runs.toSorted((a, b) => a.execution.startedAt - b.execution.startedAt);
  return groupBy(inOrder, (run) => run.callId ?? run).map((group) => new Call(group));
}
