import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

const PRELUDE = `
import { once } from "node:events";
import { createQueryd, runWithDbContext, wrapQueryFn } from "queryd";
const queryd = createQueryd({ slowQueryThresholdMs: 60000, onFinding() {}, ...JSON.parse(process.env.OPTIONS) });
const query = wrapQueryFn(async () => [], queryd);
const read = (table = "pets") => query(\`select id from \${table} where id = $1\`, [1]);
async function times(count, work) {
  for (let at = 0; at < count; at++) await work(at);
}
async function visit(server, count, path = "/pets") {
  if (!server.listening) await once(server.listen(0, "127.0.0.1"), "listening");
  await times(count, () => fetch(\`http://127.0.0.1:\${server.address().port}\${path}\`).then((response) => response.text()));
  server.close().closeAllConnections();
}
`;

/** Runs `body` on the built package in a process of its own, since each message comes once in a process. */
export async function run(body: string, { options = {}, env = {} } = {}) {
  const source = `${PRELUDE}${body}\nconsole.log(JSON.stringify(queryd.getSummary().coverage.gaps));`;
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", source], {
    cwd: join(import.meta.dirname, ".."),
    env: { OPTIONS: JSON.stringify({ callsites: "off", ...options }), ...env },
  });
  const messages = stderr.split("\n").flatMap((line) => /^\[queryd\] (.*)/.exec(line)?.[1] ?? []);
  return { gaps: JSON.parse(stdout), messages };
}

export const NOTHING = { gaps: [], messages: [] };
