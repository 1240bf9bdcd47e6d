// One adapter's runs, in a process of their own, so that an uncaught error is known to be theirs.
import { inspect } from "node:util";
import { ADAPTERS, type Adapter } from "./adapters.ts";
import { createDatabase } from "./database.ts";
import { type Outcome, run, type Trial } from "./run.ts";

const { name, port, seeds } = JSON.parse(process.argv[2] ?? "") as { name: string; port: number; seeds: number[] };
const adapter = ADAPTERS.find((other) => other.name === name) as Adapter;
const { server = "postgres", bears = "all", lacks = [] } = adapter;

const uncaught: string[] = [];
process.on("uncaughtException", (error, origin) => uncaught.push(`${origin}: ${inspect(error)}`));

function trialsOf(seed: number): Trial[] {
  const hasOwnTraffic = !lacks.includes("plans") || !lacks.includes("timeouts");
  return [
    { seed, reach: bears, withQueryd: false },
    { seed, reach: bears, withQueryd: true },
    ...(bears !== "own" && hasOwnTraffic ? [{ seed, reach: "own", withQueryd: true } as const] : []),
  ];
}

const database = await createDatabase(server, port);
const total: Outcome = { faults: [], counts: {} };
for (const trial of seeds.flatMap(trialsOf)) {
  const { faults, counts } = await run(adapter, database, trial);
  const label = `seed ${trial.seed}, ${trial.withQueryd ? "with" : "without"} queryd, reach "${trial.reach}"`;
  total.faults.push(...[...uncaught.splice(0), ...faults].map((fault) => `${label}: ${fault}`));
  for (const [what, count] of Object.entries({ runs: 1, ...counts })) {
    total.counts[what] = (total.counts[what] ?? 0) + count;
  }
  // What a failed run leaves behind would be blamed on the next.
  if (total.faults.length > 0) break;
}
await database.drop();
total.faults.push(...uncaught);
process.send?.(total, () => process.exit());
