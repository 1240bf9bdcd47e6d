const WILDCARDS: Record<string, string | undefined> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };

/** Whether a path ends in one of the globs. `*` stays within a folder, `**` does not. */
export function matchingGlobs(globs: readonly string[]): (file: string) => boolean {
  const patterns = globs.map(globToRegExp);
  return (file) => patterns.some((pattern) => pattern.test(file.replaceAll("\\", "/")));
}

function globToRegExp(glob: string): RegExp {
  const pattern = glob
    .replaceAll("\\", "/")
    .replace(/^\.\//, "")
    .replace(/\*\*\/|\*\*|[*?.+^${}()|[\]]/g, (special) => WILDCARDS[special] ?? `\\${special}`);
  return new RegExp(`(?:^|/)${pattern}$`);
}
