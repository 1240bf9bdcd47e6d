// A small application with one N+1, which every runner's tests share.
const { createServer } = require("node:http");
const { wrapQueryFn } = require("queryd");

const options = { sinks: [], slowQueryThresholdMs: 60_000, requestBudget: { maxQueries: 30, mode: "throw" } };
const query = wrapQueryFn(async (_sql, _params) => {
  await new Promise((resolve) => setImmediate(resolve));
  return [];
}, options);

const user = (id) => query("select name from users where id = $1", [id]);

async function loopOver(table) {
  for (let id = 1; id <= 6; id++) await query(`select name from ${table} where id = $1`, [id]);
}

async function seed() {
  for (let id = 1; id <= 40; id++) await query("insert into users (id) values ($1)", [id]);
}

function listen() {
  const server = createServer(async ({ url }, response) => {
    const [, action, argument] = url.split("/");
    await { user, seed, loop: loopOver }[action](argument);
    response.end();
  });
  return new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(server)));
}

module.exports = { query, user, loopOver, seed, listen };
