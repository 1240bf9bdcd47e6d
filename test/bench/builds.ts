import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** A built package: a folder with its package.json, whose `exports` say where the rest is. */
export interface Build {
  name: string;
  folder: string;
}

const ROOT = resolve(import.meta.dirname, "../..");

export const CHECKOUT: Build = { name: "checkout", folder: ROOT };

// Builds link to this checkout's node_modules, so a cache serves one checkout with one set of dependencies.
const CACHE = join(
  process.env.XDG_CACHE_HOME || join(homedir(), ".cache"),
  "queryd-bench",
  createHash("sha256")
    .update(ROOT)
    .update(readFileSync(join(ROOT, "pnpm-lock.yaml")))
    .digest("hex")
    .slice(0, 12),
);

/** Every build gets the same bundler and the same clients, so that only queryd differs between two of them. */
function temporaryFolder(): string {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, "temporary-"));
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function copyOfPackage(source: string): string {
  const folder = temporaryFolder();
  for (const name of ["package.json", "dist"]) cpSync(join(source, name), join(folder, name), { recursive: true });
  return folder;
}

/** A copy of dist/, which lies as the build of a ref does, and which a rebuild during the run cannot change. */
export function currentBuild(): Build {
  if (!existsSync(join(ROOT, "dist"))) throw new Error("There is no dist/ to measure. Run `npm run build`.");
  return { name: "current", folder: copyOfPackage(ROOT) };
}

function commitOf(ref: string): string {
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`];
  const { status, stdout, error } = spawnSync("git", args, { cwd: ROOT, encoding: "utf8" });
  if (error) throw new Error(`git is needed to build "${ref}": ${error.message}`);
  if (status !== 0) throw new Error(`"${ref}" names no commit of this repository. In a shallow clone, fetch it first.`);
  return stdout.trim();
}

/** Builds with the commit's own configuration, so its folders may be laid out in any way. */
export function buildOfRef(ref: string): Build {
  const commit = commitOf(ref);
  const build = { name: commit.slice(0, 7), folder: join(CACHE, commit) };
  if (existsSync(build.folder)) return build;

  console.error(`Building ${build.name}...`);
  const source = temporaryFolder();
  execFileSync("git", ["archive", "--output", join(source, "source.tar"), commit], { cwd: ROOT });
  execFileSync("tar", ["-xf", "source.tar"], { cwd: source });
  const script = `await (await import("tsup")).build({ dts: false, silent: true })`;
  const built = spawnSync(process.execPath, ["--input-type=module", "-e", script], { cwd: source, encoding: "utf8" });
  if (built.status !== 0 || !existsSync(join(source, "dist"))) {
    throw new Error(`"${ref}" does not build with this checkout's node_modules:\n${built.stderr}`);
  }
  try {
    renameSync(copyOfPackage(source), build.folder);
  } catch (error) {
    // Another run may have built it meanwhile.
    if (!existsSync(build.folder)) throw error;
  }
  return build;
}

/** The file that an import of `specifier`, such as "queryd/pg", loads from that build. */
export function entryFile({ name, folder }: Build, specifier: string): string {
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file: unknown = exports?.[specifier.replace("queryd", ".")]?.import;
  if (typeof file !== "string") throw new Error(`The build "${name}" does not export ${specifier}.`);
  return join(folder, file);
}
