/** An index that is worth creating. */
export interface IndexAdvice {
  readonly schema: string | undefined;
  readonly table: string;
  readonly name: string;
  readonly keys: readonly IndexKey[];
  /** Absent for a b-tree. */
  readonly method?: "hash" | "gin" | undefined;
}

export interface IndexKey {
  readonly column: string;
  /** A function over the column, such as `lower`, for an expression index. */
  readonly fn?: string | undefined;
  readonly descending?: boolean | undefined;
  /** Only where the key's direction would put nulls at the other end. */
  readonly nulls?: "first" | "last" | undefined;
  /** As SQL, where it is not the type's default. */
  readonly operatorClass?: string | undefined;
}

/** The way in which a statement is written that keeps a plain index from serving it. It holds no value. */
export interface Obstacle {
  readonly kind:
    | "wildcard"
    | "prefix"
    | "insensitive"
    | "json_path"
    | "containment"
    | "cast"
    | "function"
    | "or"
    | "fenced_extreme";
  readonly table: string;
  readonly columns: readonly string[];
  /** The function, or the type that is cast to. */
  readonly name?: string | undefined;
}
