import { endOfPath, levelsOf } from "../../sql/tree/phrase.ts";
import type { Source } from "../../sql/tree/sources.ts";
import type { Phrase } from "../../sql/tree/tree.ts";
import { apply, type Expression } from "./expression.ts";
import { OPERATIONS } from "./operations.ts";
import { OF_ROW, Reach, Unknown } from "./value.ts";

/** Tells whose a column is. Only the schema knows that of a bare name, so it counts as the changed row's. */
export class ColumnOwners {
  /** How many columns of the changed row have been read. */
  rowColumnCount = 0;
  readonly #reaches = new Map<string, Reach | undefined>();
  readonly #rowLabels = new Set<string>();
  #target: string | undefined;

  /** Reads with more sources in sight, which hide any of the same name. A bare column is taken for `target`'s. */
  within<Result>(sources: readonly [Source, Reach][], target: Source | undefined, read: () => Result): Result {
    const labelled = sources.map(([{ label = "" }, reach]) => ({ label: label.toLowerCase(), reach }));
    const hidden = labelled.map(({ label }) => this.#reaches.get(label));
    const outerTarget = this.#target;
    for (const { label, reach } of labelled) {
      this.#reaches.set(label, reach);
      if (reach === Reach.Row) this.#rowLabels.add(label);
    }
    this.#target = target?.label?.toLowerCase();
    const result = read();
    for (const [index, { label }] of labelled.entries()) this.#reaches.set(label, hidden[index]);
    this.#target = outerTarget;
    return result;
  }

  /** Of the column whose path ends just before `end`. */
  reachOf(phrase: Phrase, end: number): Reach {
    const qualifier = qualifierOf(phrase, end);
    // A subquery's `archive.pets` does not hide `public.pets.id`.
    const mayBeRow =
      qualifier === undefined || (qualifierOf(phrase, end - 2) !== undefined && this.#rowLabels.has(qualifier));
    const reach = mayBeRow ? undefined : this.#reaches.get(qualifier);
    if (!reach) this.rowColumnCount++;
    return reach ?? Reach.Row;
  }

  /** Whether a path, or the last in a list of them, is a column of the changed table. In a subquery, that is not known. */
  isOfTarget(path: Phrase): boolean {
    return this.#target !== undefined && (qualifierOf(path, path.length) ?? this.#target) === this.#target;
  }

  column(phrase: Phrase, end: number): Unknown {
    const { text, name = "" } = phrase[end - 1] ?? {};
    // mysql2's `??` may be any column.
    if (text === "??") return OF_ROW;
    const qualifier = qualifierOf(phrase, end);
    const schema = qualifier === undefined ? undefined : qualifierOf(phrase, end - 2);
    const owner = qualifier === this.#target && schema === undefined ? undefined : qualifier;
    const key = `"${schema ?? ""}"${owner ?? ""}"${text === name ? name.toLowerCase() : name}"`;
    return new Unknown(this.reachOf(phrase, end), key);
  }

  /** For a phrase that is not understood: a value that depends on whatever the phrase names. */
  dependenceOf(phrase: Phrase): Expression {
    const operands: Expression[] = [];
    for (const level of levelsOf(phrase)) {
      for (const [index, part] of level.entries()) {
        if (part.type === "parameter") operands.push({ parameter: part.parameter ?? part.text });
        else if (
          part.type === "variable" ||
          (part.text[0] === '"' && part.type === "string") ||
          this.#mayBeOfRow(level, index)
        )
          return { value: OF_ROW };
      }
    }
    return apply("", [{ value: new Unknown(Reach.Statement) }, ...operands]);
  }

  #mayBeOfRow(level: Phrase, index: number): boolean {
    const before = level[index - 1]?.word;
    if (level[index]?.type !== "name" || before === "." || before === "AS" || before === "::") return false;
    const end = endOfPath(level, index);
    if (level[end]?.word === "(") return !OPERATIONS.has(level[end - 1]?.name?.toUpperCase() ?? "");
    return this.reachOf(level, level[end]?.word === "." ? end + 2 : end) === Reach.Row;
  }
}

function qualifierOf(phrase: Phrase, end: number): string | undefined {
  return phrase[end - 2]?.word === "." ? phrase[end - 3]?.name?.toLowerCase() : undefined;
}
