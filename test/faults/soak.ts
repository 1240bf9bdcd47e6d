// `npm run soak -- faults [--seeds 20 | --seed 7] [--adapter Prisma]`
import { parseArgs } from "node:util";
import { generatePrismaClients } from "../../scripts/generate-prisma.ts";
import { startMariaDB } from "../support/mariadb-server.ts";
import { startPostgres } from "../support/postgres-server.ts";
import { ADAPTERS, type Adapter } from "./adapters.ts";
import type { Outcome } from "./run.ts";
import { tryAdapter } from "./try-adapter.ts";

const MAX_PRINTED = 4;

const { values } = parseArgs({
  allowPositionals: true,
  options: { seeds: { type: "string", default: "20" }, seed: { type: "string" }, adapter: { type: "string" } },
});
const given = values.seed ?? values.seeds;
if (!/^[1-9]\d*$/.test(given)) throw new Error(`--seed and --seeds take a whole number from 1, not "${given}".`);
const seeds = values.seed ? [Number(given)] : Array.from({ length: Number(given) }, (_, index) => index + 1);
const adapters = ADAPTERS.filter(({ name }) => name.includes(values.adapter ?? ""));
if (adapters.length === 0) throw new Error(`No adapter's name contains "${values.adapter}".`);

/** A pass means little if what it is about never happened. One seed alone may well miss something. */
function neverSeen({ lacks = [] }: Adapter, { counts }: Outcome): string[] {
  const expected = [
    ...(lacks.includes("plans") ? [] : ["plans", "cutPlan"]),
    ...(lacks.includes("timeouts") ? [] : ["timeouts", "cutCancel"]),
  ];
  return seeds.length < 5 ? [] : expected.filter((what) => !counts[what]).map((what) => `no run had any "${what}"`);
}

const [postgres, mariadb] = await Promise.all([
  startPostgres(),
  adapters.some(({ server }) => server === "mariadb") ? startMariaDB() : undefined,
  generatePrismaClients(["test/prisma"]),
]);
// All at once, since a run mostly waits.
await Promise.all(
  adapters.map(async (adapter) => {
    const port = adapter.server === "mariadb" ? mariadb?.port : new URL(postgres.url).port;
    const outcome = await tryAdapter(adapter.name, Number(port), seeds);
    const faults = outcome.faults.length > 0 ? outcome.faults : neverSeen(adapter, outcome);
    const counts = Object.entries(outcome.counts)
      .sort()
      .map((entry) => entry.join(" "));
    console.log(`${faults.length > 0 ? "FAIL" : "ok  "} ${adapter.name}: ${counts.join(", ")}`);
    for (const fault of faults.slice(0, MAX_PRINTED)) console.log(fault.replace(/^/gm, "       "));
    if (faults.length > 0) process.exitCode = 1;
  }),
);
await Promise.all([postgres.stop(), mariadb?.stop()]);
