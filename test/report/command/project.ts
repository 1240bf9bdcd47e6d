import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Snapshot, SnapshotFinding } from "@queryd/core";
import { createQueryd, runWithDbContext, wrapQueryFn } from "queryd";
import { onTestFinished } from "vitest";
import { main } from "../../../packages/command/src/main.ts";

/** Without the variables of a git hook, which would point git at this checkout. */
export const env = { PATH: process.env.PATH };

/** A temporary folder with these files, in which the command runs in process. */
export function project(files: Record<string, unknown> = {}) {
  const root = mkdtempSync(join(tmpdir(), "queryd-command-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (name: string, content: unknown) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const isRaw = typeof content === "string" || Buffer.isBuffer(content);
    writeFileSync(join(root, name), isRaw ? content : JSON.stringify(content));
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  const start = (args: string | string[], options: { folder?: string; env?: NodeJS.ProcessEnv } = {}) => {
    const printed = { out: "", err: "" };
    const stopper = new AbortController();
    const code = main(typeof args === "string" ? args.split(" ") : args, {
      cwd: join(root, options.folder ?? ""),
      env: { ...env, ...options.env },
      screen: { width: 200, paint: (_colour, text) => text },
      signal: stopper.signal,
      print: (text) => (printed.out += `${text}\n`),
      warn: (text) => (printed.err += `${text}\n`),
    });
    return { printed, code, stop: () => stopper.abort() };
  };
  const queryd = async (...args: Parameters<typeof start>) => {
    const { printed, code } = start(...args);
    return { code: await code, ...printed };
  };
  return { root, write, read: (name: string) => readFileSync(join(root, name), "utf8"), start, queryd };
}

/** An instance, and a way to run requests through it. */
export function application() {
  const queryd = createQueryd({ sinks: [], slowQueryThresholdMs: 60_000 });
  const query = wrapQueryFn(async (_sql: string, _params: unknown[]) => [{ id: 1 }], queryd);
  const request = (requestId: string, queryCount = 1, route = "GET /feed") =>
    runWithDbContext({ requestId, route }, async () => {
      for (let id = 0; id < queryCount; id++) await query("SELECT name FROM users WHERE id = $1", [id * 7]);
    });
  return { queryd, request };
}

/** The snapshot of one request, `req-1`, with these findings in place of its own. */
export async function snapshotWith(
  findings: SnapshotFinding[] = [],
  queryCount = 1,
  route?: string,
): Promise<Snapshot> {
  const { queryd, request } = application();
  await request("req-1", queryCount, route);
  return { ...queryd.snapshot(), findings };
}

export function finding(
  line: number | undefined,
  changes: Partial<SnapshotFinding> & { file?: string; in?: string } = {},
) {
  const { file = "src/feed.ts", in: inFunction, signal = "n_plus_one", ...rest } = changes;
  return {
    problem: `${signal}  0123456789abcdef`,
    signal,
    severity: "warning",
    message: `A case of ${signal}`,
    fix: { summary: "Load them at once." },
    count: 9,
    durationMs: 5,
    fingerprint: "0123456789abcdef",
    callsite: line === undefined ? undefined : { file, line, column: 1, function: inFunction },
    ...rest,
  } as SnapshotFinding;
}

/** Serves on loopback until the test ends, and gives the URL. */
export async function serve(handler: RequestListener): Promise<string> {
  const server = createServer(handler);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
