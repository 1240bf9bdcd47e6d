/** A field that is stored in a column. */
export interface Field {
  readonly name: string;
  readonly column: string;
  /** `"Int"`, `"String"`, ... or the name of an enum. */
  readonly type: string;
  /** `"Uuid"` for `@db.Uuid`. */
  readonly nativeType: string | undefined;
  readonly enum: Enum | undefined;
  readonly isList: boolean;
  readonly isOptional: boolean;
  readonly isUpdatedAt: boolean;
}

export interface Enum {
  readonly dbName: string;
  readonly dbSchema: string | undefined;
  /** Some value is stored under another name than the client's. */
  readonly hasMappedValues: boolean;
}

/** One side of a relation. */
export interface Relation {
  readonly name: string;
  readonly target: Model;
  /** The name of the other side, in `target`. */
  readonly opposite: string | undefined;
  readonly isList: boolean;
  /** The foreign key is in this side's table. */
  readonly holdsKey: boolean;
  /** This side's fields, which equal `to` one by one. Both are empty in an implicit many-to-many relation. */
  readonly from: readonly Field[];
  readonly to: readonly Field[];
  /** The table that Prisma keeps for an implicit many-to-many relation. */
  readonly joinTable: string | undefined;
}

export interface Model {
  readonly name: string;
  readonly table: string;
  readonly fields: Map<string, Field>;
  readonly relations: Map<string, Relation>;
  /** The primary key, or else the first unique one. `name` is its key in a `where` or a `cursor`. */
  readonly key: { readonly name: string; readonly fields: readonly string[] };
  /** The fields of the primary key, and of each unique one. */
  readonly uniques: readonly (readonly string[])[];
}

export function fieldOfColumn(model: Model, column: string | undefined): Field | undefined {
  return [...model.fields.values()].find((field) => field.column === column);
}

/** No two rows agree in all of `fields`. */
export function isUnique({ uniques }: Model, fields: readonly Field[]): boolean {
  return uniques.some((unique) => unique.every((name) => fields.some((field) => field.name === name)));
}

/** Whether a statement of Prisma's may be the one that loads `relation`. */
export function filtersOnKey(sql: string, { to }: Relation): boolean {
  const [, filter = ""] = /\bWHERE\b(.*?)(?:\bORDER BY\b|$)/s.exec(sql) ?? [];
  return to.every(({ column }) => filter.includes(`"${column}"`) || filter.includes(`\`${column}\``));
}
