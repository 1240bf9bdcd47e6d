import { AsyncLocalStorage } from "node:async_hooks";
import { createQueryd, runWithDbContext, trace } from "queryd";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { createPostgresDatabase } from "../support/postgres.ts";
import { CLIENTS } from "./clients.ts";
import { Tracker } from "./tracker.ts";

const JOB_COUNT = 24;
// A driver keeps the last statement of each of its two connections, and the context that opened it.
const KEPT_BY_DRIVER = 4;

const jobContext = new AsyncLocalStorage();

/** Ways for a statement to come near an object of the application's. */
const JOBS = {
  async closure({ echo }, tracker) {
    const file = tracker.track(Buffer.alloc(10));
    const save = () => echo(String(file.length));
    await save();
  },
  async receiver({ echo }, tracker) {
    const upload = tracker.track({ save: saveWith });
    await upload.save(echo);
  },
  parameter: ({ echo }, tracker) => echo(tracker.track(Buffer.alloc(100))),
  async rows({ echo }, tracker) {
    for (const row of await echo(Buffer.alloc(100))) tracker.track(tracker.track(row).value);
  },
  "async context": ({ echo }, tracker) => jobContext.run(tracker.track({}), async () => await echo("x")),
  "failed statement": ({ fail }, tracker) => fail(tracker.track(Buffer.alloc(100))).then(undefined, () => {}),
  async transaction({ transaction }, tracker) {
    const file = tracker.track(Buffer.alloc(10));
    const save = () => transaction((echo) => echo(String(file.length)));
    await save();
  },
};

function saveWith(echo) {
  return echo("x");
}

const SET_UPS = {
  "by default": {},
  "with every statement slow, and everything on": {
    slowQueryThresholdMs: 0,
    callsites: "always",
    captureParams: true,
    explain: true,
    requestBudget: { maxQueries: 1 },
    guards: { requireWhere: true },
    onCommit() {},
    onFinding() {},
  },
};

let database;
beforeAll(async () => {
  database = await createPostgresDatabase();
});
afterAll(() => database.drop());

describe.each(Object.keys(CLIENTS))("through %s, the application's objects", (name) => {
  it.each(Object.keys(SET_UPS))("can be collected while their scope is still open, %s", async (setUp) => {
    const queryd = createQueryd({ sinks: [], ...SET_UPS[setUp] });
    const client = CLIENTS[name](database.url, queryd);
    onTestFinished(() => client.close());
    const trackers = Object.keys(JOBS).map((job) => [job, new Tracker()]);

    const { result: kept, report } = await trace("import", async () => {
      for (const [job, tracker] of trackers) {
        for (let count = 0; count < JOB_COUNT; count++) {
          const run = async () => void (await JOBS[job](client, tracker));
          await (count % 2 ? run() : runWithDbContext({ route: job }, run));
        }
      }
      await queryd.flush(20_000);
      const counts = await Promise.all(trackers.map(async ([job, tracker]) => [job, await tracker.countAlive()]));
      return counts.filter(([, count]) => count > KEPT_BY_DRIVER);
    });
    expect(kept).toEqual([]);
    expect(report.totalQueries).toBeGreaterThanOrEqual(JOB_COUNT * 6);
  });
});
