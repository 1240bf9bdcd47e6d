import { Session } from "node:inspector/promises";

/** The microseconds that one operation took: by the clock, and in CPU time of the client's process. */
export interface Sample {
  clock: number;
  cpu: number;
}

let lastUs = 0;

/** CPU time of all threads since the last call, so that work put off until after a round is charged to the next. */
export function cpuLapUs(): number {
  const { user, system } = process.cpuUsage();
  const lapUs = user + system - lastUs;
  lastUs = user + system;
  return lapUs;
}

const session = new Session();

const profiling = {
  async startProfile(): Promise<void> {
    session.connect();
    await session.post("Profiler.enable");
    await session.post("Profiler.setSamplingInterval", { interval: 250 });
    await session.post("Profiler.start");
  },
  stopProfile: async () => (await session.post("Profiler.stop")).profile,
};

/** Tells the parent that this process is ready, and answers each request by the function of that name. */
export function answer(own: Record<string, () => unknown>): void {
  const answers: typeof own = { ...profiling, ...own };
  process.on("message", async (request: string) => process.send?.((await answers[request]?.()) ?? null));
  process.send?.("ready");
}
