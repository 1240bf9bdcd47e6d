// The load has a process of its own, which this one watches until it exits by itself.
import { fork } from "node:child_process";
import { once } from "node:events";
import { cpus } from "node:os";
import { join } from "node:path";

/** Twice the warm-up. */
const MIN_SCOPES = 200_000;
const EXIT_LIMIT_MS = 2000;
const SILENCE_LIMIT_MS = 600_000;
/** How the default `onInternalError` begins. */
const INTERNAL_ERROR = "A callback or queryd itself failed";

const scopes = Number(process.argv[2] ?? 1_000_000);
if (!Number.isInteger(scopes) || scopes < MIN_SCOPES) {
  throw new Error(`The number of scopes must be a whole number from ${MIN_SCOPES}, not "${process.argv[2]}".`);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
const load = fork(join(import.meta.dirname, "load.ts"), [String(scopes)], { execArgv: ["--expose-gc"], silent: true });
const faults: string[] = [];
const stopAfter = (ms: number, fault: string): NodeJS.Timeout =>
  setTimeout(() => {
    faults.push(fault);
    load.kill("SIGKILL");
  }, ms).unref();

const silence = stopAfter(SILENCE_LIMIT_MS, "The load stalled.");
load.stdout?.on("data", () => silence.refresh()).pipe(process.stdout);
// At its default settings queryd prints findings there.
let stderr = "";
load.stderr?.setEncoding("utf8").on("data", (text) => {
  stderr += text;
});
let doneAt: number | undefined;
load.on("message", () => {
  doneAt = performance.now();
  stopAfter(EXIT_LIMIT_MS, `The process was still alive ${EXIT_LIMIT_MS} ms after its last statement.`);
});

const [code, signal] = await once(load, "close");
if (doneAt === undefined) faults.push(`The load ended early. The end of its stderr:\n${stderr.slice(-3000)}`);
else if (signal === null) console.log(`exited by itself, ${(performance.now() - doneAt).toFixed(0)} ms after its work`);
console.log(`printed to stderr: ${stderr.match(/^\[queryd\]/gm)?.length ?? 0} messages`);
faults.push(...stderr.split("\n").filter((line) => line.includes(INTERNAL_ERROR)));
for (const fault of faults) console.error(fault);
if (code !== 0 || faults.length > 0) process.exitCode = 1;
