import { describe, inject, it, type TestContext } from "vitest";
import { serverForFile } from "../support/file-server.ts";
import { describeMariaDB } from "../support/mariadb.ts";
import { startMariaDB } from "../support/mariadb-server.ts";
import { ADAPTERS, type Adapter } from "./adapters.ts";
import { tryAdapter } from "./try-adapter.ts";

const SEEDS = [1];
const OPTIONS = { concurrent: true, timeout: 180_000 };

const mariadb = serverForFile(startMariaDB);

async function expectHarmless({ name }: Adapter, port: number, { expect }: TestContext) {
  const { faults, counts } = await tryAdapter(name, port, SEEDS);
  expect(faults, `To replay: npm run soak -- faults --seed ${SEEDS[0]} --adapter "${name}"`).toEqual([]);
  expect(counts.delay).toBeGreaterThan(0);
}

describe("when PostgreSQL's connections are delayed and lost", () => {
  it.for(ADAPTERS.filter(({ server }) => server !== "mariadb"))("$name does no harm", OPTIONS, (adapter, context) =>
    expectHarmless(adapter, Number(new URL(inject("postgresUrl")).port), context),
  );
});

describeMariaDB("when MariaDB's connections are delayed and lost", () => {
  it.for(ADAPTERS.filter(({ server }) => server === "mariadb"))(
    "$name does no harm",
    OPTIONS,
    async (adapter, context) => expectHarmless(adapter, (await mariadb()).port, context),
  );
});
