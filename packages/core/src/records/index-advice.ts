/** An index that is worth creating. */
export interface IndexAdvice {
  readonly schema: string | undefined;
  readonly table: string;
  readonly name: string;
  readonly keys: readonly IndexKey[];
}

export interface IndexKey {
  readonly column: string;
  /** A function over the column, such as `lower`, for an expression index. */
  readonly fn?: string | undefined;
  readonly descending?: boolean | undefined;
}
