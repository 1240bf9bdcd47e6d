import { ApolloServer, HeaderMap } from "@apollo/server";
import { createTRPCClient, httpBatchLink, httpBatchStreamLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import express from "express";
import { createSchema, createYoga } from "graphql-yoga";
import { getDbContext, runWithDbContext } from "queryd";
import { expressContext, graphqlContext, trpcContext } from "queryd/http";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { observed, PATIENTLY, routeFigures, serve } from "./fixture.ts";

const KEYS = [3, 9, 14, 17, 21, 28];
const SETUPS = [
  ["inside a middleware", (listener) => express().use(expressContext()).use(listener)],
  ["with no middleware", (listener) => listener],
];

function blog() {
  const client = observed();
  const posts = () =>
    client.query("select author_id from posts limit 6", [], { rows: KEYS.map((id) => ({ author_id: id })) });
  const user = async (id) =>
    (await client.query("select name from users where id = $1", [id], { ms: 1, rows: [{ name: `u${id}` }] }))[0];
  const found = (findings) => vi.waitFor(() => expect(client.queryd.getFindings()).toMatchObject(findings), PATIENTLY);
  const idCount = () =>
    new Set(client.queryd.getMetrics().map(({ requestId }) => requestId ?? expect.fail("no id"))).size;
  return { ...client, posts, user, found, idCount };
}

function trpcRouter({ posts, user }) {
  const t = initTRPC.create();
  const procedure = t.procedure.use(trpcContext());
  return t.router({
    user: { byId: procedure.input(Number).query(({ input }) => user(input)) },
    feed: procedure.query(async () => Promise.all((await posts()).map((post) => user(post.author_id)))),
    fail: procedure.mutation(() => user(1).then(() => Promise.reject(new Error("no such luck")))),
  });
}

describe.each(SETUPS)("tRPC %s", (_, wrap) => {
  async function start(link = httpBatchLink) {
    const app = blog();
    // One context for all requests, which must not make them one.
    const context = {};
    const { port } = await serve(wrap(createHTTPHandler({ router: trpcRouter(app), createContext: () => context })));
    return { ...app, connect: () => createTRPCClient({ links: [link({ url: `http://127.0.0.1:${port}` })] }) };
  }

  it.each([httpBatchLink, httpBatchStreamLink])("finds a loop across one batch (%#)", async (link) => {
    const { connect, found, queryd, idCount } = await start(link);
    const client = connect();
    expect(await Promise.all(KEYS.map((id) => client.user.byId.query(id)))).toEqual(
      KEYS.map((id) => ({ name: `u${id}` })),
    );
    await found([{ signal: "n_plus_one", route: "trpc user.byId", count: 6, occurrences: 1 }]);
    expect([routeFigures(queryd), idCount()]).toEqual([{ "trpc user.byId": [6, 6] }, 1]);
  });

  it("takes concurrent requests for no loop", async () => {
    const { connect, queryd, idCount } = await start();
    await Promise.all(KEYS.map((id) => connect().user.byId.query(id)));
    await queryd.flush();
    expect([queryd.getFindings(), idCount()]).toEqual([[], 6]);
  });

  it("reports a procedure's own loop once, and passes an error on", async () => {
    const { connect, found, queryd } = await start();
    await connect().feed.query();
    await expect(connect().fail.mutate()).rejects.toThrow("no such luck");
    await found([{ route: "trpc feed", occurrences: 1, message: expect.stringContaining("6 rows of posts") }]);
    expect(routeFigures(queryd)).toEqual({ "trpc feed": [1, 7], "trpc fail": [1, 1] });
  });
});

it("keeps a job that calls a procedure for each item quiet, and its id on their statements", async () => {
  const app = blog();
  const caller = trpcRouter(app).createCaller({});
  await runWithDbContext({ requestId: "job-1", route: "job" }, () =>
    Promise.all(KEYS.map((id) => caller.user.byId(id))),
  );
  expect(app.queryd.getFindings()).toEqual([]);
  expect(app.reports.map(({ requestId, route }) => `${requestId} ${route}`)).toEqual([
    ...KEYS.map(() => "job-1 trpc user.byId"),
    "job-1 job",
  ]);
});

function schemaOf({ posts, user }) {
  return createSchema({
    typeDefs:
      "type Query { feed: [Post], user(id: Int): User } type Post { author: User, editor: User } type User { name: String }",
    resolvers: {
      Query: { feed: posts, user: (_, { id }) => user(id) },
      Post: {
        author: (post) => user(post.author_id),
        editor: (post) => runWithDbContext({ route: "Post.editor" }, () => user(post.author_id)),
      },
    },
  });
}

async function startApollo(schema) {
  const server = new ApolloServer({ schema, plugins: [graphqlContext()], allowBatchedHttpRequests: true });
  await server.start();
  onTestFinished(() => server.stop());
  return server;
}

const SERVERS = {
  Yoga: (schema) => createYoga({ schema, plugins: [graphqlContext()], batching: true, logging: false }),
  async Apollo(schema) {
    const server = await startApollo(schema);
    return async (request, response) => {
      const body = JSON.parse(Buffer.concat(await request.toArray()));
      const httpGraphQLRequest = {
        method: "POST",
        headers: new HeaderMap(Object.entries(request.headers)),
        search: "",
        body,
      };
      response.end(
        (await server.executeHTTPGraphQLRequest({ httpGraphQLRequest, context: async () => ({}) })).body.string,
      );
    };
  },
};

describe.each(Object.keys(SERVERS).flatMap((name) => SETUPS.map((setup) => [name, ...setup])))(
  "%s %s",
  (name, _, wrap) => {
    async function start() {
      const app = blog();
      const listener = await SERVERS[name](schemaOf(app));
      const { send } = await serve(wrap((request, response) => listener(request, response)));
      return { ...app, post: async (body) => JSON.parse((await send("/graphql", { body })).text) };
    }
    const byId = (id, operation = "One") => ({ query: `query ${operation} { user(id: ${id}) { name } }` });

    it.each([
      ["author", "query Feed"],
      ["editor", "Post.editor"],
    ])("finds a loop across the resolvers of %s once, with its origin", async (field, route) => {
      const { post, found } = await start();
      const query = `query Other { __typename } query Feed { feed { ${field} { name } } }`;
      expect((await post({ query, operationName: "Feed" })).data.feed[0]).toEqual({ [field]: { name: "u3" } });
      await found([
        { signal: "n_plus_one", route, occurrences: 1, message: expect.stringContaining("6 rows of posts") },
      ]);
    });

    it("finds a loop across one batch, and none across concurrent requests", async () => {
      const { post, found, queryd, idCount } = await start();
      await Promise.all(KEYS.map((id) => post(byId(id))));
      expect([queryd.getFindings(), idCount()]).toEqual([[], 6]);
      await post(KEYS.map((id) => byId(id)));
      await found([{ signal: "n_plus_one", route: "query One", count: 6, occurrences: 1 }]);
      expect([routeFigures(queryd), idCount()]).toEqual([{ "query One": [12, 12] }, 7]);
    });

    it("caps the names that clients choose, and names the rest after their first field", async () => {
      const { post, queryd } = await start();
      await post(byId(1, "N".repeat(5000)));
      await post({ ...byId(1), operationName: "<script>" });
      await Promise.all(
        Array.from({ length: 11 }, (_, n) => post(Array.from({ length: 10 }, (_, m) => byId(1, `N${n}_${m}`)))),
      );
      await post({ query: "{ __typename alias: feed { __typename } }" });
      const figures = routeFigures(queryd);
      expect(figures).toMatchObject({ "query { user }": [11, 11], "query { feed }": [1, 1] });
      expect(Object.keys(figures)).toHaveLength(102);
      expect(Object.keys(figures).filter((route) => route.length > 90 || route.includes("<"))).toEqual([]);
    });
  },
);

it("leaves Apollo's caller in its own scope", async () => {
  const app = blog();
  const server = await startApollo(schemaOf(app));
  await server.executeOperation({ query: "query One { user(id: 1) { name } }" });
  expect(getDbContext()).toBeUndefined();
  expect(app.reports).toMatchObject([{ route: "query One", totalQueries: 1 }]);
});
