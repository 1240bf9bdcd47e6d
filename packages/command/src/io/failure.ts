const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ECONNREFUSED: "nothing is listening there",
  ENOTFOUND: "no such host",
};

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/^queryd: /, "");
}

/** For a `catch`: rethrows a system error as what could not be done, and why. */
export function cannot(action: string): (error: unknown) => never {
  return (error) => {
    // fetch says only "fetch failed", and keeps the reason in `cause`.
    const cause = (error as Error).cause ?? error;
    const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ""] ?? messageOf(cause);
    throw new Error(`cannot ${action}: ${reason}`);
  };
}
