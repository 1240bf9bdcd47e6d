import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";

/** Runs a script after one slow statement on a busy pool, and gives the plan counts with which it exited. */
async function countsAtExit(script: string): Promise<unknown> {
  const program = `
    import { observeClient, PlanPool, SQL } from "../../../packages/core/src/adapter.ts";
    import { createQueryd } from "../../../packages/core/src/instance/queryd.ts";
    import Sqlite from "libsql";
    const queryd = createQueryd({ sinks: [], explain: { thresholdMs: 0 } });
    const query = async (sql) => new Sqlite(":memory:").prepare(sql).all();
    let load = "busy";
    class Pool extends PlanPool {
      freeCount = () => (load === "busy" ? 0 : 2);
      reserve = async () => ({ query, queryApart: query, release() {} });
    }
    observeClient({}, queryd, { source: "sql", language: SQL.sqlite, layer: "wrapper", plans: () => new Pool() })
      .prepare("SELECT 1", []).start().succeed(1);
    process.on("exit", () => console.log(JSON.stringify(queryd.getSummary().plans)));
    ${script}`;
  const args = ["--import", "tsx", "--input-type=module", "--eval", program];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname, timeout: 25_000 });
  return JSON.parse(stdout);
}

it("lets the process exit while a plan waits for the pool", async () => {
  expect(await countsAtExit("await queryd.flush(50)")).toMatchObject({ taken: 0, failed: 0, skipped: { busy: 0 } });
});

it("keeps the process for a flush until the plan is taken, and no longer", async () => {
  const script = `setTimeout(() => (load = "spare"), 50).unref(); await queryd.flush(600_000)`;
  expect(await countsAtExit(script)).toMatchObject({ taken: 1 });
});
