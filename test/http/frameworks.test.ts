import { Agent } from "node:http";
import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { createQueryd, getDbContext, runWithDbContext } from "queryd";
import { instrumentDialect } from "queryd/kysely";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { createPostgresDatabase } from "../support/postgres.ts";
import { applications, KINDS } from "./applications.ts";
import { observed, PATIENTLY, routeFigures, serve } from "./fixture.ts";

const PETS = "POST /orgs/:org/pets/:id";
const UUID = /^[0-9a-f-]{36}$/;
const body = { name: "Rex" };

let database;
beforeAll(async () => {
  database = await createPostgresDatabase();
});
afterAll(() => database.drop());

describe.each(applications)("on %s", (_name, build) => {
  async function start(overrides = () => ({}), options = {}) {
    const client = observed(options);
    const parts = {
      auth: (id) => client.query("SELECT auth").then(() => ({ id })),
      handle: () => client.query("SELECT handler"),
      onError: () => client.query("SELECT on_error"),
    };
    return { ...client, ...(await serve(await build({ ...parts, ...overrides(client) }))) };
  }

  it("gives each record its own request, user and route, with 200 requests at once on a pool of two", async () => {
    const queryd = createQueryd({ sinks: [] });
    const pool = new pg.Pool({ connectionString: database.url, max: 2 });
    const db = new Kysely({ dialect: instrumentDialect(new PostgresDialect({ pool }), queryd) });
    onTestFinished(() => db.destroy());
    // The alias outlives normalisation, so each record says which request really sent it.
    const ask = (n, executor = db) => sql`SELECT 1 AS ${sql.id(`n${n}`)}`.execute(executor);
    const { send } = await serve(
      await build({
        auth: (id) => ask(id).then(() => ({ id })),
        handle: (id) => Promise.all([ask(id), db.connection().execute((connection) => ask(id, connection))]),
      }),
    );

    const responses = await Promise.all(
      Array.from({ length: 200 }, (_, n) =>
        send(`/orgs/o${n}/${KINDS[n % 2]}/${n}`, { body: { n }, headers: { "x-request-id": `r${n}`, "x-user": n } }),
      ),
    );

    expect(responses.map(({ text }) => JSON.parse(text).n)).toEqual([...responses.keys()]);
    const records = queryd.getMetrics();
    expect(records).toHaveLength(600);
    for (const record of records) {
      const n = /"n(\d+)"/.exec(record.sql)[1];
      expect(record).toMatchObject({ requestId: `r${n}`, userId: n, route: `POST /orgs/:org/${KINDS[n % 2]}/:id` });
    }
    expect(routeFigures(queryd)).toEqual({ [PETS]: [100, 300], "POST /orgs/:org/toys/:id": [100, 300] });
  });

  it("leaves a whole response its body and length", async () => {
    const { text, headers } = await (await start()).send("/orgs/a/pets/1", { body });
    expect([text, headers["content-length"]]).toEqual(['{"name":"Rex"}', "14"]);
  });

  it("keeps the route in an error handler", async () => {
    const app = await start(() => ({ handle: () => Promise.reject(new Error("no")) }));
    expect((await app.send("/orgs/a/pets/1", { body })).status).toBe(500);
    await app.ended();
    expect(app.recordedRoutes()).toEqual([PETS, PETS]);
    expect(routeFigures(app.queryd)).toEqual({ [PETS]: [1, 2] });
  });

  it("files every unknown URL under one name", async () => {
    const app = await start();
    for (const path of ["/secret", "/orgs/a/secret?token=1"]) expect((await app.send(path)).status).toBe(404);
    await app.ended(2);
    expect(routeFigures(app.queryd)).toEqual({ "GET (no route)": [2, 2] });
  });

  it("opens one scope when it is mounted twice", async () => {
    const app = await start(() => ({ mountings: 2 }));
    await app.send("/orgs/a/pets/1", { body, headers: { "x-user": "ann" } });
    await app.ended();
    expect(app.reports).toMatchObject([{ route: PETS, userId: "ann", totalQueries: 2 }]);
  });

  it("carries nothing over from the connection's last request, or from where the server was started", async () => {
    const app = await runWithDbContext({ userId: "boot", route: "boot" }, () => start());
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    await app.send("/orgs/a/pets/1", { body, agent, headers: { "x-user": "ann", "x-request-id": "first" } });
    expect((await app.send("/orgs/a/toys/1", { body, agent })).reused).toBe(true);
    await app.ended(2);
    expect(app.reports[1]).toMatchObject({ requestId: expect.stringMatching(UUID), totalQueries: 2 });
    expect(app.reports[1]).not.toHaveProperty("userId");
  });

  it("ends the scope when the client leaves, and still names what the handler runs afterwards", async () => {
    const [entered, resumed] = [Promise.withResolvers(), Promise.withResolvers()];
    const app = await start(({ query }) => ({
      async handle() {
        entered.resolve();
        await resumed.promise;
        await query("SELECT late");
      },
    }));
    const outgoing = app.open("/orgs/a/pets/1", { method: "POST", headers: { "content-type": "application/json" } });
    outgoing.on("error", () => {}).end("{}");
    await entered.promise;
    outgoing.destroy();
    await app.ended();
    resumed.resolve();
    await vi.waitFor(() => expect(routeFigures(app.queryd)).toEqual({ [PETS]: [1, 2] }), PATIENTLY);
    expect(app.reports).toMatchObject([{ route: PETS, totalQueries: 1 }]);
  });

  it("counts a request whose client left once, with the statements that it goes on to run", async () => {
    const [entered, resumed] = [Promise.withResolvers(), Promise.withResolvers()];
    const app = await start(({ query }) => ({
      async handle() {
        entered.resolve();
        await resumed.promise;
        await query("SELECT late");
        await query("SELECT later");
      },
    }));
    const outgoing = app.open("/orgs/a/pets/1", { method: "POST", headers: { "content-type": "application/json" } });
    outgoing.on("error", () => {}).end("{}");
    await entered.promise;
    outgoing.destroy();
    await app.ended();
    resumed.resolve();
    await vi.waitFor(() => expect(app.queryd.snapshot().routes[0].maxQueriesPerRequest).toBe(3), PATIENTLY);
    expect(routeFigures(app.queryd)).toEqual({ [PETS]: [1, 3] });
  });

  it("replaces a request id that is long or holds anything but an id's characters", async () => {
    const app = await start();
    const hostile = ["x".repeat(129), '"><script>', "=1+1", "a b", "a\tb", "é", "", ["one", "two"]];
    const good = "Root=1-67891233-abcdef012345678912345678";
    for (const id of [good, ...hostile]) await app.send("/", { headers: { "x-request-id": id } });
    const ids = app.queryd.getMetrics().map(({ requestId }) => requestId);
    expect(ids).toEqual([good, ...hostile.map(() => expect.stringMatching(UUID))]);
  });

  it("answers as usual when the userId option throws, and warns once", async () => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const app = await start(() => ({ auth: async () => undefined }), { onQuery: () => getDbContext() });
    expect((await app.send("/orgs/a/pets/1", { body })).text).toBe(JSON.stringify(body));
    await app.ended();
    expect(app.queryd.getMetrics()[0]).not.toHaveProperty("userId");
    expect(warn.mock.calls).toEqual([[expect.stringContaining("userId option"), { code: "QUERYD_USER_ID" }]]);
  });

  it("holds middleware's statements to the budget of the route that follows", async () => {
    const requestBudget = { maxQueries: 1, mode: "throw", routes: { [PETS]: { maxQueries: 3 } } };
    const auth = ({ query }) => ({ auth: () => Promise.all([query("SELECT a"), query("SELECT b")]).then(() => ({})) });
    const app = await start(auth, { requestBudget });
    expect((await app.send("/orgs/a/pets/1", { body })).status).toBe(200);
    await app.ended();
    expect(app.reports[0].findings).toEqual([]);
  });
});
