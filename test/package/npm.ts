import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";
import { checkoutRoot, run } from "../support/checkout.ts";

/** Outside the checkout, and removed after the tests. */
export const scratch = mkdtempSync(join(tmpdir(), "queryd-package-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// A user's machine has none of the checkout's tools, and is not inside one of its git hooks.
const env = {
  PATH: process.env.PATH?.split(delimiter)
    .filter((directory) => !directory.startsWith(checkoutRoot))
    .join(delimiter),
  NODE_PATH: undefined,
  GIT_DIR: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_WORK_TREE: undefined,
};

/** Runs `npm pack`, which builds, and returns the tarball's path and the files in it. */
export async function pack(): Promise<{ tarball: string; files: string[] }> {
  const { stdout } = await run("npm", ["pack", "--json", "--pack-destination", scratch], { env });
  const [{ filename, files }] = Object.values(JSON.parse(stdout)) as [{ filename: string; files: { path: string }[] }];
  return { tarball: join(scratch, filename), files: files.map(({ path }) => path) };
}

/** Commits the working tree to a new repository, so that uncommitted work is tested too, and returns its URL. */
export async function publishToGit(): Promise<string> {
  const cwd = join(scratch, "repository");
  const { stdout } = await run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of stdout.split("\0").filter(Boolean)) {
    if (existsSync(join(checkoutRoot, file))) cpSync(join(checkoutRoot, file), join(cwd, file));
  }
  const settings = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...settings, "commit", "-m", "Snapshot"]]) {
    await run("git", args, { cwd, env });
  }
  return `git+${pathToFileURL(cwd)}`;
}

export async function npmInstall(cwd: string, packages: string[]): Promise<void> {
  await run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...packages], { cwd, env });
}

/** Creates an application outside the checkout from the files in consumer/, and has npm install its packages. */
export async function installConsumer(packages: string[]): Promise<Consumer> {
  const cwd = mkdtempSync(join(scratch, "consumer-"));
  cpSync(join(import.meta.dirname, "consumer"), cwd, { recursive: true });
  cpSync(join(checkoutRoot, "examples/demo/generated"), join(cwd, "generated"), { recursive: true });
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await npmInstall(cwd, packages);
  return {
    directory: cwd,
    has: (name) => existsSync(join(cwd, "node_modules", name)),
    run: async (...args) => JSON.parse((await run(process.execPath, args, { cwd, env })).stdout),
  };
}

export interface Consumer {
  directory: string;
  has(packageName: string): boolean;
  /** Runs one of the consumer's scripts and parses the JSON that it prints. */
  run(script: string, ...args: string[]): Promise<unknown>;
}
