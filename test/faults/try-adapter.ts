import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { Outcome } from "./run.ts";

/** Runs each seed on one adapter of the built package, with and without queryd, against the server at `port`. */
export async function tryAdapter(name: string, port: number, seeds: readonly number[]): Promise<Outcome> {
  const job = JSON.stringify({ name, port, seeds });
  const worker = fork(join(import.meta.dirname, "worker.ts"), [job], { execArgv: [], silent: true });
  let outcome: Outcome | undefined;
  let output = "";
  for (const stream of [worker.stdout, worker.stderr]) {
    stream?.on("data", (text) => {
      output += text;
    });
  }
  worker.on("message", (message) => {
    outcome = message as Outcome;
  });
  await once(worker, "close");
  return outcome ?? { faults: [`The process ended early:\n${output.slice(-3000)}`], counts: {} };
}
