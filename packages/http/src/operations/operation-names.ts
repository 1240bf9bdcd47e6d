import { clip } from "@queryd/core";

const MAX_NAMES = 100;
const MAX_FIELDS = 50;
const MAX_NAME_LENGTH = 80;

/** What queryd reads of a parsed GraphQL operation, or of any other definition. */
export interface Definition {
  readonly kind: string;
  readonly operation?: string;
  readonly name?: { readonly value: string } | undefined;
  readonly selectionSet?: { readonly selections: readonly Pick<Definition, "kind" | "name">[] };
}

/** Clients choose the names of operations, so only so many become routes. The rest go by a field of the schema. */
export class OperationNames {
  readonly #byName = new Set<string>();
  readonly #byField = new Set<string>();

  routeOf({ operation, name, selectionSet }: Definition): string {
    const field = selectionSet?.selections.find(isDataField)?.name;
    return (
      (name && admit(this.#byName, `${operation} ${clip(name.value, MAX_NAME_LENGTH)}`, MAX_NAMES)) ??
      (field && admit(this.#byField, `${operation} { ${clip(field.value, MAX_NAME_LENGTH)} }`, MAX_FIELDS)) ??
      `${operation} (other)`
    );
  }
}

function isDataField({ kind, name }: Definition): boolean {
  return kind === "Field" && name?.value !== "__typename";
}

function admit(routes: Set<string>, route: string, capacity: number): string | undefined {
  if (routes.size < capacity) routes.add(route);
  return routes.has(route) ? route : undefined;
}
