import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { pack } from "../package/npm.ts";
import { checkoutRoot, run } from "../support/checkout.ts";
import { serverForFile } from "../support/file-server.ts";
import { createPostgresDatabase, type PostgresDatabase } from "../support/postgres.ts";
import { startPostgres } from "../support/postgres-server.ts";
import { expectScenario } from "./expectations.ts";
import { installApp, installTools, type Library, type Runtime, type Tools } from "./install.ts";

const EVERY_NODE: Runtime[] = ["Node 20", "Node 22", "Node 24"];

// The lowest version of each peer range, and the newest that was tried. Kysely 0.29 needs Node 22.
const LIBRARIES: { library: Library; version: string; nodes: Runtime[] }[] = [
  { library: "prisma", version: "6.19.0", nodes: EVERY_NODE },
  { library: "prisma", version: "7.0.0", nodes: EVERY_NODE },
  { library: "prisma", version: "7.10.1", nodes: EVERY_NODE },
  { library: "kysely", version: "0.28.8", nodes: EVERY_NODE },
  { library: "kysely", version: "0.28.21", nodes: EVERY_NODE },
  { library: "kysely", version: "0.29.0", nodes: ["Node 22", "Node 24"] },
  { library: "kysely", version: "0.29.10", nodes: ["Node 22", "Node 24"] },
];

// pg is CommonJS, and an ES module has no `require` for it to load Node's modules with.
const REQUIRE = '--banner:js=import{createRequire}from"node:module";globalThis.require=createRequire(import.meta.url);';
const BUNDLE = `--bundle --minify --platform=node --format=esm ${REQUIRE}`;

const SEED = `
  INSERT INTO users (id, email, name) SELECT n, 'user' || n || '@example.com', 'User ' || n FROM generate_series(10, 39) n;
  INSERT INTO posts (title, body, views, author_id) SELECT '', '', n / 10, n FROM generate_series(10, 39) n WHERE n % 10 < 6;
  INSERT INTO tags (name) VALUES ('a'), ('b'), ('c')`;

const server = serverForFile(startPostgres);
let database: PostgresDatabase;
let tools: Tools;
let directories: string[];

beforeAll(async () => {
  database = await createPostgresDatabase((await server()).url);
  await database.query(readFileSync(join(checkoutRoot, "examples/demo/schema.sql"), "utf8") + SEED);

  const tarball = Promise.resolve(process.env.QUERYD_TARBALL ?? pack().then((packed) => packed.tarball));
  const installing = installTools();
  const apps = LIBRARIES.map(async ({ library, version }) => {
    const cwd = await installApp(library, version, tarball);
    const { esbuild } = await installing;
    // The generated client is TypeScript, which Node 20 cannot run.
    const compile = "--bundle --packages=external --platform=node --format=esm --outfile=generated/client.mjs";
    if (library === "prisma") await esbuild(cwd, `generated/prisma/client.ts ${compile}`);
    await esbuild(cwd, `${library}.mjs ${BUNDLE} --sourcemap --outfile=bundle.mjs`);
    await esbuild(cwd, `${library}.mjs ${BUNDLE} --outfile=unmapped.mjs`);
    return cwd;
  });
  [tools, ...directories] = await Promise.all([installing, ...apps]);
});

afterAll(() => database?.drop());

describe.concurrent.each(LIBRARIES.map((entry, index) => [entry.library, entry.version, entry.nodes, index] as const))(
  "%s %s",
  (library, _version, nodes, index) => {
    async function observe(runtime: Runtime, ...args: string[]) {
      const env = { DO_NOT_TRACK: "1", NODE_PATH: undefined };
      const { stdout } = await run(tools.runtimes[runtime], [...args, database.url], { cwd: directories[index], env });
      return JSON.parse(stdout);
    }

    it.each(nodes)("works on %s", async (node) => {
      const { stdout } = await run(tools.runtimes[node], ["--version"]);
      expect(stdout).toContain(node.replace("Node ", "v"));
      expectScenario(library, await observe(node, `${library}.mjs`), { callsites: true });
    });

    it("works bundled and minified, with a source map", async () => {
      expectScenario(library, await observe("Node 24", "--enable-source-maps", "bundle.mjs"), { callsites: true });
    });

    it("works bundled and minified, with a source map that Node does not read", async () => {
      expectScenario(library, await observe("Node 24", "bundle.mjs"), { callsites: true });
    });

    it("works bundled and minified, and names no line without a source map", async () => {
      expectScenario(library, await observe("Node 24", "unmapped.mjs"), { callsites: false });
    });

    it("works on Bun", async () => {
      expectScenario(library, await observe("Bun", "--no-install", `${library}.mjs`), { callsites: true });
    });
  },
);
