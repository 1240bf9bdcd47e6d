import type { Model } from "./model.ts";
import { readModels } from "./read-models.ts";

/** The models of one Prisma client. Its schema is read when first asked about. */
export class Schema {
  readonly #source: string;
  #models: ReadonlyMap<string, Model> | undefined;

  constructor(source: string) {
    this.#source = source;
  }

  model(name: string | undefined): Model | undefined {
    return name === undefined ? undefined : this.#read().get(name);
  }

  /** The model stored in `table`, which may be qualified. If two database schemas have such a table, there is none. */
  modelOfTable(table: string): Model | undefined {
    const models = [...this.#read().values()].filter((model) => isTableOf(model, table));
    return models.length === 1 ? models[0] : undefined;
  }

  /** The table whose rows a column identifies: the target of its foreign key, or else its own if it is the key. */
  referentOf(table: string, column: string): string | undefined {
    const model = this.modelOfTable(table);
    if (model === undefined) return undefined;
    const held = [...model.relations.values()].filter(({ holdsKey, from }) => holdsKey && from.length === 1);
    const targets = held.filter(({ from }) => from[0]?.column === column).map(({ target }) => target.table);
    if (targets.length > 0) return targets.length === 1 ? targets[0] : undefined;
    const [key, ...others] = model.key.fields;
    return others.length === 0 && model.fields.get(key ?? "")?.column === column ? model.table : undefined;
  }

  /** The first model among a statement's tables. */
  modelOfTables(tables: readonly string[]): Model | undefined {
    return tables.map((table) => this.modelOfTable(table)).find((model) => model !== undefined);
  }

  #read(): ReadonlyMap<string, Model> {
    this.#models ??= readModels(this.#source);
    return this.#models;
  }
}

export function isTableOf(model: Model, table: string): boolean {
  return table === model.table || table.endsWith(`.${model.table}`);
}
