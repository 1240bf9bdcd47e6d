import type { Dialect } from "../../../records/dialect.ts";
import { isSameName } from "../../../sql/tree/phrase.ts";
import { parse } from "../../../sql/tree/tree.ts";
import { detach } from "../../../text/detach.ts";
import { readBlocks, type Source } from "./blocks.ts";

/**
 * The joined tables that may each have many rows for one of the table before, and that do not hang from each other.
 * A table that is joined by its `id` has one. Only the rows can tell more.
 */
export function parallelListsIn(text: string, dialect: Dialect): string[] {
  const sources = readBlocks(parse(text, dialect)).find(({ outermost }) => outermost)?.sources ?? [];
  const parents = new Map<Source, Source>();
  const lists: Source[] = [];
  for (const [index, source] of sources.entries()) {
    const comparisons = source.on.flatMap((condition) => condition.comparisons);
    const links = comparisons.filter(({ subject, partner }) => partner && isSameName(subject.qualifier, source.label));
    const parent = sources.slice(0, index).find(({ label }) => isSameName(label, links[0]?.partner?.qualifier));
    if (parent === undefined) continue;
    parents.set(source, parent);
    if (!links.some(({ subject }) => isSameName(subject.column, "id"))) lists.push(source);
  }
  const hangsFrom = (source: Source | undefined, ancestor: Source): boolean =>
    source !== undefined && (source === ancestor || hangsFrom(parents.get(source), ancestor));
  const leaves = lists.filter((list) => !lists.some((other) => other !== list && hangsFrom(other, list)));
  return leaves.map(({ table, label }) => detach(table ?? label ?? "a subquery"));
}
