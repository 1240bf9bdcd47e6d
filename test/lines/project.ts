import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";

/** A folder of files, with the built queryd linked in. It is removed when the test ends. */
export function createProject(files: Record<string, string>) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "queryd lines ")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  function write(name: string, text: string | Buffer): void {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  for (const [name, text] of Object.entries({ "package-lock.json": "{}", ...files })) write(name, text);
  mkdirSync(join(root, "node_modules"), { recursive: true });
  symlinkSync(join(import.meta.dirname, "../.."), join(root, "node_modules/queryd"), "junction");

  /** Runs a program that prints JSON. */
  async function run(...args: string[]) {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: root });
    return { ...JSON.parse(stdout), stderr };
  }
  return { root, write, run };
}

export const spell = (line) => line && `${line.file}:${line.line}`;
