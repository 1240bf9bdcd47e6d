import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { mergeSnapshots, readSnapshot, type Snapshot } from "@queryd/core";
import { DashboardClient, isUrl } from "./dashboard-client.ts";
import { cannot } from "./failure.ts";
import type { Shell } from "./shell.ts";
import { readWithinLimit, refuseIfTooLarge } from "./size-limit.ts";

const MAX_UNMERGED = 50;

/** A file or a dashboard. */
export interface Input {
  /** The same under each of its names. */
  readonly identity: string;
  /** The identity of the folder, if it was found by listing one. */
  readonly folder?: string;
  read(): Promise<Snapshot>;
  /** Only a file has them. */
  bytes?(): Promise<Buffer>;
}

/** What the arguments name, each once: a snapshot that was read twice would count twice. */
export async function findInputs(names: readonly string[], headers: readonly string[], shell: Shell): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const name of names) {
    for (const input of await inputsAt(name, headers, shell)) {
      inputs.set(input.identity, { ...inputs.get(input.identity), ...input });
    }
  }
  return [...inputs.values()];
}

export async function readMerged(inputs: readonly Input[]): Promise<Snapshot> {
  let snapshots: Snapshot[] = [];
  for (const input of inputs) {
    if (snapshots.length === MAX_UNMERGED) snapshots = [mergeSnapshots(snapshots)];
    snapshots.push(await input.read());
  }
  return snapshots.length === 1 ? (snapshots[0] as Snapshot) : mergeSnapshots(snapshots);
}

/** Tells a file by its inode, which sees through links and letter case. Undefined if there is none. */
export async function identityOf(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  // Some network drives number no files.
  return stats && (stats.ino === 0n ? path : `${stats.dev}:${stats.ino}`);
}

/** Whether a file of this name is read when its folder is an input. */
export function isSnapshotName(name: string): boolean {
  return /^[^.].*\.json$/i.test(name);
}

async function inputsAt(name: string, headers: readonly string[], shell: Shell): Promise<Input[]> {
  if (isUrl(name)) {
    const dashboard = new DashboardClient(name, headers, shell);
    return [{ identity: dashboard.url.href.replace(/\/\?/, "?"), read: () => dashboard.snapshot() }];
  }
  const path = resolve(shell.cwd, name);
  const stats = await stat(path).catch(cannot(`read ${name}`));
  if (!stats.isDirectory()) return [await fileInput(path, name)];

  const files = (await readdir(path).catch(cannot(`read ${name}`))).filter(isSnapshotName).sort();
  if (files.length === 0) {
    throw new Error(
      `${name} holds no .json file. Run the application or its tests with QUERYD_SNAPSHOT_DIR set to it.`,
    );
  }
  const folder = (await identityOf(path)) ?? path;
  return Promise.all(files.map(async (file) => ({ ...(await fileInput(join(path, file), join(name, file))), folder })));
}

async function fileInput(path: string, name: string): Promise<Input> {
  const readAll = async (): Promise<Buffer> => {
    refuseIfTooLarge((await stat(path)).size);
    return readWithinLimit(createReadStream(path));
  };
  const bytes = (): Promise<Buffer> => readAll().catch(cannot(`read ${name}`));
  return { identity: (await identityOf(path)) ?? path, bytes, read: async () => readSnapshot(await bytes(), name) };
}
