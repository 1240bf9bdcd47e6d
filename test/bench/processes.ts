import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import { type Build, entryFile } from "./builds.ts";
import type { Entry } from "./contenders/workload.ts";
import type { Runner } from "./race.ts";

export const GENERATED = join(import.meta.dirname, "generated");

export interface Process {
  ask<Answer>(request: string): Promise<Answer>;
  /** Throws unless it has recorded every statement that it ran. */
  stop(): Promise<void>;
}

const bundles = new Map<Build, Promise<string>>();

/** Node 20 runs no TypeScript. Packages stay outside the bundle, so what runs is queryd's own build. */
async function bundleContenders(build: Build): Promise<string> {
  mkdirSync(GENERATED, { recursive: true });
  const outdir = mkdtempSync(join(GENERATED, "contenders-"));
  process.on("exit", () => rmSync(outdir, { recursive: true, force: true }));
  const chooseBuild: esbuild.Plugin = {
    name: "choose-build",
    setup: ({ onResolve }) =>
      onResolve({ filter: /^queryd($|\/)/ }, ({ path }) => ({
        path: pathToFileURL(entryFile(build, path)).href,
        external: true,
      })),
  };
  await esbuild.build({
    entryPoints: ["worker", "server"].map((name) => join(import.meta.dirname, "contenders", `${name}.ts`)),
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    tsconfigRaw: {},
    plugins: [chooseBuild],
  });
  return outdir;
}

export function nodeOfVersion(major: number): string {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const args = ["exec", "--yes", `--package=node@${major}`, "--", "node", "-p", "process.execPath"];
  return execFileSync("npm", args, { encoding: "utf8", cwd: "/" }).trim();
}

export async function start(script: "worker" | "server", entry: Entry, build: Build, node: string): Promise<Process> {
  const bundle = bundles.get(build) ?? bundleContenders(build);
  bundles.set(build, bundle);
  const env = { ...process.env, NODE_ENV: "production" };
  const child = fork(join(await bundle, `${script}.js`), [JSON.stringify(entry)], {
    execPath: node,
    execArgv: [],
    stdio: ["ignore", "inherit", "pipe", "ipc"],
    env,
  });
  const name = `${entry.client} (${entry.hook}, ${build.name})`;
  // On a busy machine queryd reports slow queries, which would bury the figures.
  let errorOutput = "";
  child.stderr?.on("data", (chunk) => {
    errorOutput += chunk;
  });
  let waiter = Promise.withResolvers<unknown>();
  child.on("message", (answer) => waiter.resolve(answer));
  child.on("close", () => waiter.reject(new Error(`${name} exited\n${errorOutput}`)));
  function ask<Answer>(request: string): Promise<Answer> {
    waiter = Promise.withResolvers();
    child.send(request);
    return waiter.promise as Promise<Answer>;
  }
  await waiter.promise;
  return {
    ask,
    async stop() {
      const unrecordedCount = await ask<number>("unrecordedCount");
      // Its connections must be gone before the database stops.
      child.kill();
      await once(child, "exit");
      const messageCount = errorOutput.match(/^\[queryd\]/gm)?.length;
      if (messageCount)
        console.error(`(${name} printed ${messageCount} of queryd's messages, which can add to its cost)`);
      if (unrecordedCount !== 0) throw new Error(`${name} is ${unrecordedCount} records short`);
    },
  };
}

export async function startWorker(entry: Entry, build: Build, node = process.execPath): Promise<Runner & Process> {
  const worker = await start("worker", entry, build, node);
  return { ...worker, round: () => worker.ask("round") };
}
