import { EventEmitter, once } from "node:events";
import { createRequire } from "node:module";
import { assertNoFindings } from "queryd/testing";
import { aroundEach, beforeEach, expect, test } from "vitest";

const { loopOver, seed, user } = createRequire(import.meta.url)("./application.cjs");

beforeEach(() => seed);
aroundEach(async (runTest) => {
  await seed();
  await runTest();
  await seed();
});

const withRows = test
  .extend({
    table: "tags",
    rows: async ({ table }, use) => {
      await seed();
      await use(table);
      await seed();
    },
  })
  .extend("more", () => seed());

withRows("loops in another file", async ({ rows, more }) => {
  expect([rows, more]).toEqual(["tags", undefined]);
  await loopOver(rows);
});

const withWorker = test.extend({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern.
  queue: async ({}, use) => {
    const queue = new EventEmitter();
    once(queue, "job").then(() => user(1).then(() => queue.emit("done")));
    await use(queue);
  },
});

withWorker("does not take a fixture's worker for the fixture", async ({ queue }) => {
  const work = () => user(2).then(() => queue.emit("job") && once(queue, "done"));
  await expect(assertNoFindings(work)).rejects.toThrow("1 statement ran meanwhile");
});

test.fails("still fails", () => Promise.reject(new Error("mine")));
