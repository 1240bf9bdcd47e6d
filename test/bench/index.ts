// `npm run bench`. Each benchmark has a process of its own, so none warms or pollutes another.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { type Arguments, readArguments, USAGE } from "./arguments.ts";
import { buildOfRef } from "./builds.ts";

/** Exit code 1 is kept for a benchmark that failed. */
function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

let chosen: Arguments;
try {
  chosen = readArguments();
} catch (error) {
  refuse(`${(error as Error).message}\n\n${USAGE}`);
}
try {
  if (chosen.againstRef !== undefined) buildOfRef(chosen.againstRef);
} catch (error) {
  refuse((error as Error).message);
}

console.log(`Node ${chosen.nodeMajor ?? process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of chosen.benchmarks) {
  console.log(`\n# ${name}`);
  const args = ["--expose-gc", join(import.meta.dirname, `${name}.ts`), ...process.argv.slice(2)];
  const { status } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (status !== 0) process.exitCode = status ?? 1;
}
