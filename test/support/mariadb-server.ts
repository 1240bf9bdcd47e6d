import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { flavour } from "./mysql-flavour.ts";
import { type RunningServer, startServer } from "./server-process.ts";

export const REMEDY = "sudo apt-get install mariadb-server";

export async function startMariaDB(): Promise<RunningServer> {
  if (!flavour) throw new Error(`MariaDB is not installed. To install it: ${REMEDY}`);
  const directory = await mkdtemp(join(tmpdir(), "queryd-mariadb-"));
  const settings = [
    "--no-defaults",
    `--datadir=${join(directory, "data")}`,
    `--tmpdir=${directory}`,
    "--skip-name-resolve",
    "--innodb-flush-log-at-trx-commit=0",
    ...flavour.settings,
    ...(process.getuid?.() === 0 ? ["--user=root"] : []),
  ];
  try {
    await promisify(execFile)(flavour.installer, [...settings, ...(await flavour.installerArgs(directory))]);
  } catch (error) {
    await rm(directory, { recursive: true, force: true });
    throw error;
  }
  return startServer({
    program: flavour.daemon,
    args: (port) => [...settings, "--bind-address=127.0.0.1", `--port=${port}`, `--socket=${directory}/socket`],
    readyMessage: "ready for connections",
    directory,
    stopSignal: "SIGKILL",
  });
}
