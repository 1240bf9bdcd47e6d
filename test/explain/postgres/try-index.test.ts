import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import type { Session } from "../../../packages/core/src/plans/session.ts";
import { createHypoPGDatabase, describeHypoPG } from "../../support/hypopg.ts";
import { createPostgresDatabase, type PostgresDatabase } from "../../support/postgres.ts";
import { openSession, planner, requestFor, SCHEMA } from "./fixture.ts";

const request = requestFor("SELECT * FROM users WHERE email = $1", { params: ["u7"], timeoutMs: 1000 });
const tryOn = (session: Session, column: string) =>
  planner.tryIndex?.(session, request, { schema: "public", table: "users", name: "advised", keys: [{ column }] });

it("tries nothing without HypoPG, and installs nothing", async () => {
  const database = await createPostgresDatabase();
  onTestFinished(() => database.drop());
  const session = await openSession(database.url);
  expect(await tryOn(session, "email")).toBeUndefined();
  expect(await session.query("SELECT extname FROM pg_extension")).toEqual([{ extname: "plpgsql" }]);
});

describeHypoPG("with HypoPG in a schema off the search path", () => {
  let database: PostgresDatabase;
  beforeAll(async () => {
    database = await createHypoPGDatabase();
    await database.query(`${SCHEMA}; CREATE SCHEMA "My tools"; ALTER EXTENSION hypopg SET SCHEMA "My tools"`);
  });
  afterAll(() => database.drop());

  const hypotheticals = (session: Session) => session.query(`SELECT indexrelid, indexname FROM "My tools".hypopg()`);

  it("gives the cost without and with an index, and leaves none behind", async () => {
    const session = await openSession(database.url);
    const [useful, useless] = [await tryOn(session, "email"), await tryOn(session, "team")];
    expect(useful?.after).toBeLessThan(Number(useful?.before) / 10);
    expect(useless).toEqual({ before: useful?.before, after: useful?.before });
    expect(await hypotheticals(session)).toEqual([]);
  });

  it.each([
    ["a success", "email", undefined],
    ["a refused index", "absent", undefined],
    ["an error", "email", "SELECT 1 / 0"],
    ["a timeout", "email", "SELECT pg_sleep(60)"],
  ])("keeps only the user's own index after %s", async (outcome, column, fault) => {
    const session = await openSession(database.url);
    const own = await session.query(`SELECT * FROM "My tools".hypopg_create_index('CREATE INDEX ON users (team)')`);
    const faulty: Session = {
      async query(sql, values) {
        const rows = await session.query(sql, values);
        return fault && sql.includes("hypopg_create_index") ? session.query(fault) : rows;
      },
    };
    expect((await tryOn(faulty, column)) !== undefined).toBe(outcome === "a success");
    expect(await hypotheticals(session)).toEqual(own);
    expect(await session.query("SHOW statement_timeout")).toEqual([{ statement_timeout: "1s" }]);
  });
});
