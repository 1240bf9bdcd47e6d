import { Console } from "node:console";
import { runInThisContext } from "node:vm";

interface Host {
  /** Called, and so removed, when the process, thread or test file ends. */
  readonly tasks: Set<() => void>;
  readonly runTasks: () => void;
  /** The messages and topics that have been printed. */
  readonly said: Set<string>;
}

type JestHandler = (event: { name: string }) => void;

const HOST = Symbol.for("queryd.snapshotHost");
const MAX_SAID = 20;

/** Jest gives each test file a copy of `process` that never hears "exit". This is the global object behind it. */
function realGlobal(): typeof globalThis {
  return runInThisContext("globalThis");
}

function createHost(): Host {
  const tasks = new Set<() => void>();
  const runTasks = (): void => {
    for (const task of [...tasks]) task();
  };
  realGlobal().process.on("exit", runTasks);
  // Vitest kills its workers, so they have no "exit"; it awaits these listeners first.
  Reflect.get(globalThis, "__vitest_worker__")?.onCleanup?.(runTasks);
  return { tasks, runTasks, said: new Set() };
}

function host(): Host {
  const registry = realGlobal() as { [HOST]?: Host };
  registry[HOST] ??= createHost();
  return registry[HOST];
}

const onJestEvent: JestHandler = ({ name }) => {
  if (name === "teardown") host().runTasks();
};

/** The tasks to run when this process, thread or test file ends. No signal is caught: that would change how it ends. */
export function lastTasks(): Set<() => void> {
  // Jest kills a worker that has a pool open or uses too much memory, but ends each test file with this event.
  const handlers: unknown = Reflect.get(globalThis, Symbol.for("EVENT_HANDLERS"));
  if (Array.isArray(handlers) && !handlers.includes(onJestEvent)) handlers.push(onJestEvent);
  return host().tasks;
}

/** Past the sandbox's console, since jest fails a run that logs after its tests are done. */
export function sayOnce(message: string): void {
  if (isNews(message)) realGlobal().console.error(message);
}

/** Like `sayOnce`, for the first message on a topic. */
export function warnOnceAbout(topic: string, message: string, isEnding: boolean): void {
  if (!isNews(topic)) return;
  const real = realGlobal();
  // Vitest sends what the console prints over a channel, which is closing by then.
  (isEnding ? new Console(real.process.stderr) : real.console).warn(`[queryd] ${message}`);
}

function isNews(key: string): boolean {
  const { said } = host();
  if (said.has(key) || said.size === MAX_SAID) return false;
  said.add(key);
  return true;
}

/** Process ids repeat between containers, and a test may have seeded `Math.random`. */
export function uniqueName(): string {
  return `${process.pid}-${realGlobal().crypto.randomUUID().slice(-12)}`;
}
