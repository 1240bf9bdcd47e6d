import { hasAggregate } from "../../sql/tree/aggregates.ts";
import { bodyOf, type Clause, clausesIn, isSetOperator } from "../../sql/tree/clauses.ts";
import { calleeAt, pathOf, split, unwrap } from "../../sql/tree/phrase.ts";
import { type Source, sourcesOf } from "../../sql/tree/sources.ts";
import type { Phrase } from "../../sql/tree/tree.ts";
import type { ColumnOwners } from "./column-owners.ts";
import { apply, type Expression } from "./expression.ts";
import { OF_ROW, Reach } from "./value.ts";

/** Functions that give a row for each item of a list. */
const SPREADS_LIST = /^(?:UNNEST|JSON_EACH|JSONB?_ARRAY_ELEMENTS(?:_TEXT)?|JSONB?_TO_RECORDSET|JSON_TABLE)$/;
const ALWAYS: Expression = { value: true };

/** Reads the subqueries in the filter of a change to `target`. */
export class SubqueryReader {
  readonly #owners: ColumnOwners;
  readonly #target: Source | undefined;
  readonly #read: (expression: Phrase) => Expression;

  constructor(owners: ColumnOwners, target: Source | undefined, read: (expression: Phrase) => Expression) {
    this.#owners = owners;
    this.#target = target;
    this.#read = read;
  }

  /** Its rows, as a list. What matters is whether it has none, and whether it looks at the changed row. */
  rowsOf(query: Phrase): Expression {
    const owners = this.#owners;
    const clauses = clausesIn(query);
    if (clauses[0]?.keyword !== "SELECT" || clauses.some(isSetOperator)) return owners.dependenceOf(query);
    const selected = clauses[0].body;
    if (clauses.length === 1 && !isSpread(selected) && !hasAggregate(selected)) {
      return apply("array", [this.#read(selected)]);
    }
    const sources = sourcesOf(clauses);
    return owners.within(
      sources.map((source) => [source, Reach.Statement]),
      undefined,
      () => {
        const countBefore = owners.rowColumnCount;
        const where = bodyOf(clauses, "WHERE");
        const filter = where ? this.#read(where) : ALWAYS;
        const isInner = sources.every(({ join }) => join === "INNER");
        const spreads = [selected, ...sources.map(({ derivedFrom = [] }) => derivedFrom)].filter(isSpread);
        const lists = spreads.map(([, list]) => this.#read(split(list?.parts ?? [], ",")[0] ?? []));
        const rest = [
          ...clauses.flatMap(({ keyword, body }) =>
            keyword === "FROM" || keyword === "WHERE" || isSpread(body) ? [] : body,
          ),
          ...sources.flatMap(({ derivedFrom = [], on = [] }) => (isSpread(derivedFrom) ? on : [...derivedFrom, ...on])),
        ];
        const dependence = owners.rowColumnCount > countBefore ? { value: OF_ROW } : owners.dependenceOf(rest);
        // An aggregate gives a row even where it has none to fold.
        const mayBeEmpty = isInner && !hasAggregate(selected) && bodyOf(clauses, "HAVING") === undefined;
        return mayBeEmpty
          ? apply("subquery", [dependence, filter, ...lists])
          : apply("", [dependence, filter, ...lists]);
      },
    );
  }

  /** `id IN (SELECT id FROM t WHERE …)` on `t` itself is only as good as its own filter. Prisma writes `limit` so. */
  filterOfOwnKeys(keys: Phrase, query: Phrase): Expression | undefined {
    if (!this.#owners.isOfTarget(unwrap(keys))) return undefined;
    let clauses = clausesIn(query);
    let sources = sourcesOf(clauses);
    const wanted = columnsIn(unwrap(keys));
    const selects = (): string | undefined => columnsIn(bodyOf(clauses, "SELECT") ?? []);
    // MySQL cannot select from the table that it changes, unless the query is wrapped once more.
    const isWrapper = clauses.length === 2 && (clauses[0]?.body.at(-1)?.word === "*" || selects() === wanted);
    if (isWrapper && sources.length === 1 && sources[0]?.derivedFrom) {
      clauses = clausesIn(unwrap(sources[0].derivedFrom));
      sources = sourcesOf(clauses);
    }
    const [source, ...others] = sources;
    if (source === undefined || others.length > 0 || !this.#isTarget(source)) return undefined;
    if (wanted === undefined || selects() !== wanted || !takesAllThatMatch(clauses)) return undefined;
    const where = bodyOf(clauses, "WHERE");
    return where ? this.#owners.within([[source, Reach.Row]], source, () => this.#read(where)) : ALWAYS;
  }

  #isTarget({ schema, table }: Source): boolean {
    return table !== undefined && table === this.#target?.table && schema === this.#target.schema;
  }
}

function isSpread(phrase: Phrase): boolean {
  return (
    SPREADS_LIST.test(calleeAt(phrase, 0) ?? "") &&
    phrase.length === 2 &&
    (calleeAt(phrase, 0) !== "UNNEST" || split(phrase[1]?.parts ?? [], ",").length === 1)
  );
}

/** The names in a list of plain columns, as one text. */
function columnsIn(list: Phrase): string | undefined {
  const names = split(list, ",").map((item) => pathOf(item)?.at(-1));
  return names.includes(undefined) ? undefined : names.join();
}

/** A LIMIT on its own is how a job takes a batch. After a filter that is void, it is Prisma's `limit` with no `where`. */
function takesAllThatMatch(clauses: readonly Clause[]): boolean {
  const keywords = clauses.map(({ keyword }) => keyword).join(" ");
  return /^SELECT FROM(?: WHERE LIMIT(?: OFFSET)?|(?: WHERE)?(?: ORDER)?)$/.test(keywords);
}
