// Builds dist/ unless it is up to date. An install from a git URL runs this too, so it keeps to Node 20's API.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { STAMP_FILE, whenStale } from "./when-stale.ts";

const CONFIG_FILES = ["package.json", "pnpm-lock.yaml", "entry-points.ts", "tsup.config.ts", "tsconfig.base.json"];

function sourceFiles(): string[] {
  return readdirSync("packages")
    .map((name) => join("packages", name, "src"))
    .concat("scripts/lazy-parts")
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)))
    .filter((path) => statSync(path).isFile())
    .sort();
}

// Built aside and then moved in: a running test never finds dist/ half written, and a failed build leaves the last one.
async function rebuild(): Promise<void> {
  console.error("Building queryd...");
  const { build } = await import("tsup");
  mkdirSync("node_modules/.cache", { recursive: true });
  const staging = mkdtempSync("node_modules/.cache/queryd-");
  try {
    await build({ outDir: staging, silent: true });
    const built = readdirSync(staging);
    const chunks = built.filter((file) => file.startsWith("queryd-"));
    for (const file of new Set([...chunks, ...built])) renameSync(join(staging, file), join("dist", file));
    const outdated = readdirSync("dist").filter((file) => file !== STAMP_FILE && !built.includes(file));
    for (const file of outdated) rmSync(join("dist", file), { recursive: true });
  } finally {
    rmSync(staging, { recursive: true });
  }
}

process.chdir(resolve(import.meta.dirname, ".."));
await whenStale("dist", [...CONFIG_FILES, ...sourceFiles()], rebuild);
