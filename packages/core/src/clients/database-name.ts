interface PoolOptions {
  readonly connectionString?: unknown;
  readonly database?: unknown;
}

/** The database that the options of a pg pool name. A connection string overrides the rest, as it does in pg. */
export function databaseNameIn(options: unknown): string | undefined {
  const { connectionString, database }: PoolOptions = Object(options);
  const path =
    typeof connectionString === "string"
      ? /^postgres(?:ql)?:\/\/[^/?#]*\/([^/?#@]+)(?:$|[?#])/.exec(connectionString)
      : null;
  try {
    if (path?.[1] !== undefined) return decodeURI(path[1]);
  } catch {
    return undefined;
  }
  return connectionString === undefined && typeof database === "string" ? database : undefined;
}
