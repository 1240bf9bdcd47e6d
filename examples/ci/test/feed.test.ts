import assert from "node:assert/strict";
import { after, test } from "node:test";
import { runWithDbContext } from "queryd";
import { db } from "../src/database.ts";
import { loadFeed } from "../src/feed.ts";

after(() => db.destroy());

test("the feed names each post's author", async () => {
  // With a route, the check also holds the code to its number of statements. In a server, queryd/http names it.
  const feed = await runWithDbContext({ route: "GET /feed" }, loadFeed);
  assert.deepEqual(feed.at(-1), { title: "Post 8", author: "User 8" });
});
