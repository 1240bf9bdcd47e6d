import { execFile } from "node:child_process";
import { posix } from "node:path";
import { promisify } from "node:util";
import { projectRoot } from "@queryd/core";
import type { Shell } from "../io/shell.ts";

const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;

/** Answers for paths as snapshots have them: from the project's root. */
export interface Changes {
  isChanged(file: string): boolean;
  /** Whether git tracks the file, or would. */
  isKnown(file: string): boolean;
}

/** What differs between the working tree, untracked files included, and the commit at which it left `ref`. */
export async function changesSince(ref: string, shell: Shell): Promise<Changes> {
  if (ref.startsWith("-")) throw new Error(`--diff must be a git ref, but is "${ref}"`);
  const prefix = await repositoryPrefix(shell).catch((error: NodeJS.ErrnoException & { stderr?: string }) => {
    const reason = error.code === "ENOENT" ? "git is not installed" : error.stderr?.split("\n")[0];
    throw new Error(`--diff needs a git repository: ${reason}`);
  });
  const commit = await git(shell, "rev-parse", "--verify", "--quiet", `${ref}^{commit}`).catch(() => {
    throw new Error(`git knows no commit "${ref}". In a shallow clone, fetch it first.`);
  });
  // A shallow clone may hold no common ancestor.
  const base = await git(shell, "merge-base", commit, "HEAD").catch(() => commit);
  const lists = await Promise.all([
    git(shell, "-c", "diff.relative=false", "diff", "--name-only", "--no-renames", "-z", base, "--"),
    git(shell, "ls-files", "--others", "--exclude-standard", "--full-name", "-z", "--", ":/"),
    git(shell, "ls-files", "--full-name", "-z", "--", ":/"),
  ]);
  const [edited, untracked, tracked] = lists.map((list) => new Set(list.split("\0")));
  const isIn = (file: string, ...sets: (Set<string> | undefined)[]): boolean =>
    sets.some((set) => set?.has(posix.join(prefix, file)));
  return { isChanged: (file) => isIn(file, edited, untracked), isKnown: (file) => isIn(file, tracked, untracked) };
}

/** The path from the repository's root to the project's. */
export function repositoryPrefix(shell: Shell): Promise<string> {
  return git(shell, "rev-parse", "--show-prefix");
}

async function git({ cwd, env }: Shell, ...args: string[]): Promise<string> {
  const options = { cwd: projectRoot(cwd), env, maxBuffer: MAX_OUTPUT_BYTES };
  const { stdout } = await promisify(execFile)("git", args, options);
  return stdout.replace(/\n$/, "");
}
