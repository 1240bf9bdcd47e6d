const assert = require("node:assert/strict");
const { getDbContext, runWithDbContext, setRoute } = require("queryd");
const { assertQueryBudget } = require("queryd/testing");
const { listen, loopOver, query, seed, user } = require("./application.cjs");

const IDS = [1, 2, 3, 4, 5, 6];

/** Only the tests that are named for a loop have a finding. */
module.exports = ({ describe, concurrently, test, beforeAll, beforeEach, afterEach, afterAll }) => {
  let server;
  const get = async (path) => (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text();

  describe("shop", () => {
    beforeAll(async () => {
      server = await listen();
      await get("/seed");
    });
    beforeEach(seed);
    afterEach(() => loopOver("leftovers"));
    afterAll(() => void server.close().closeAllConnections());

    test("loops", () => loopOver("posts"));

    test("loops in a server", async () => void (await get("/loop/comments")));

    test("sends a request for each user", async () => {
      for (const id of IDS) await get(`/user/${id}`);
    });

    test("runs a job for each user", async () => {
      for (const id of IDS) await runWithDbContext({ route: "job" }, () => user(id));
    });

    test("reads a user again from other lines", async () => {
      await user(1);
      await user(1);
      await user(1);
    });

    test("has no context and no budget, and leaves a job its own", async () => {
      setRoute("not a route");
      assert.equal(getDbContext(), undefined);
      for (let table = 0; table < 40; table++) await query(`select 1 from table_${table}`);
      const job = runWithDbContext({}, async () => {
        for (let count = 0; count < 31; count++) await query("select 1");
      });
      await assert.rejects(job, { code: "QUERYD_BUDGET" });
    });

    concurrently("concurrent", (concurrent) => {
      for (const id of IDS) {
        concurrent(`reads user ${id}`, async () => {
          await user(id);
          await assertQueryBudget(() => get(`/user/${id}`), { maxQueries: 1 });
        });
      }
    });
  });
};
