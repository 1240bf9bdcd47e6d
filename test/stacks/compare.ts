import { createQueryd, type Queryd, type QuerydOptions } from "queryd";
import { expect } from "vitest";
import { APPLICATION_FILE, CALLERS, type Failures } from "./application.ts";

/** Node's default, which vitest raises. */
const STACK_TRACE_LIMIT = 10;

const setUps = (canCancel: boolean): Record<string, QuerydOptions> => ({
  defaults: {},
  guards: { callsites: "always", guards: { requireWhere: true, ...(canCancel && { timeoutMs: 20_000 }) } },
});

/** Opens a client, with queryd if it is given an instance. */
type Open<Client> = (queryd?: Queryd) => Client | Promise<Client>;

interface Outcome {
  message: string;
  frames: string[];
  /** Frames of Node's tick queue, which come and go with whatever else the process is doing. */
  tickCount: number;
}

/** Makes each failure happen with and without queryd, and expects the same message and no frame of the application lost. */
export async function expectSameErrors<Client>(
  open: Open<Client>,
  failures: Failures<Client>,
  { canCancel = true } = {},
): Promise<void> {
  const bare = await outcomesOf(await open(), failures);
  expect([...bare.values()].flatMap(({ frames }) => frames)).not.toEqual([]);

  const differences: string[] = [];
  for (const [setUp, options] of Object.entries(setUps(canCancel))) {
    const faults: unknown[] = [];
    const queryd = createQueryd({ sinks: [], onInternalError: (fault) => void faults.push(fault), ...options });
    const hooked = await outcomesOf(await open(queryd), failures);
    expect(faults).toEqual([]);
    for (const [name, expected] of bare) {
      const { message, frames, tickCount } = hooked.get(name) as Outcome;
      const lostCount = without(expected.frames, frames).length - Math.max(0, tickCount - expected.tickCount);
      if (lostCount > 0) differences.push(`${setUp}, ${name}: lost ${lostCount} of ${expected.frames.length} frames`);
      if (message !== expected.message) differences.push(`${setUp}, ${name}: "${message}" for "${expected.message}"`);
    }
  }
  expect(differences.join("\n")).toBe("");
}

async function outcomesOf<Client>(client: Client, failures: Failures<Client>): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  for (const [failure, fail] of Object.entries(failures)) {
    for (const [callers, call] of Object.entries(CALLERS)) {
      const { message, stack = "" } = await errorOf(() => call(fail.bind(undefined, client)));
      const lines = stack.split("\n").filter((line) => /^\s+at /.test(line) && line.includes(APPLICATION_FILE));
      const frames = lines.map((line) => line.slice(line.indexOf(APPLICATION_FILE)).replace(/\)$/, ""));
      const tickCount = stack.split("node:internal/process/task_queues").length - 1;
      outcomes.set(`${failure} under ${callers}`, { message, frames, tickCount });
    }
  }
  return outcomes;
}

/** What `fail` rejects with, at the default stack limit. */
export async function errorOf(fail: () => Promise<void>): Promise<Error> {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = STACK_TRACE_LIMIT;
  try {
    const error = await fail().catch((thrown) => thrown);
    expect(error).toHaveProperty("stack");
    expect(Error.stackTraceLimit).toBe(STACK_TRACE_LIMIT);
    return error;
  } finally {
    Error.stackTraceLimit = limit;
  }
}

/** A frame that is there twice has to be matched twice. */
function without(frames: string[], others: string[]): string[] {
  const left = [...frames];
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1);
  return left;
}
