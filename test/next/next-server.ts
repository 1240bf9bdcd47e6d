import { spawn } from "node:child_process";
import { once } from "node:events";
import { type IncomingHttpHeaders, type IncomingMessage, request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { vi } from "vitest";
import { run } from "../support/checkout.ts";
import { findFreePort } from "../support/server-process.ts";

const NEXT = "node_modules/next/dist/bin/next";

export interface NextApp {
  directory: string;
  databaseUrl: string;
}

interface Ask {
  method?: string;
  headers?: Record<string, string>;
  body?: string;
}

export interface NextServer {
  /** Unlike `fetch`, it sends any header, and only those given. */
  ask(path: string, options?: Ask): Promise<{ status: number; headers: IncomingHttpHeaders; body: string }>;
  /** All that it has printed. */
  log(): string;
  stop(): Promise<void>;
}

function environmentOf({ databaseUrl }: NextApp): NodeJS.ProcessEnv {
  return {
    ...process.env,
    DATABASE_URL: databaseUrl,
    NEXT_TELEMETRY_DISABLED: "1",
    NO_COLOR: "1",
    NODE_ENV: undefined,
    NODE_PATH: undefined,
    NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, "loopback-only.cjs"))}`,
  };
}

/** Gives what the build printed. */
export async function buildNext(app: NextApp, ...args: string[]): Promise<string> {
  const options = { cwd: app.directory, env: environmentOf(app) };
  const { stdout, stderr } = await run(process.execPath, [NEXT, "build", ...args], options);
  return stdout + stderr;
}

/** Returns as soon as the server listens, which is before it has called `register`. */
export async function startNext(app: NextApp, ...args: string[]): Promise<NextServer> {
  const [host, port] = ["127.0.0.1", await findFreePort()];
  // In a group of its own, since `next dev` serves from a child process.
  const server = spawn(process.execPath, [NEXT, ...args, "--hostname", host, "--port", String(port)], {
    cwd: app.directory,
    env: environmentOf(app),
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  const closed = once(server, "close");
  const kill = (): void => {
    process.off("exit", kill);
    if (server.exitCode === null) process.kill(-Number(server.pid), "SIGKILL");
  };
  process.once("exit", kill);
  let log = "";
  for (const output of [server.stdout, server.stderr]) output.on("data", (chunk) => (log += chunk));
  await vi.waitFor(
    () => {
      if (!log.includes("Ready in")) throw new Error(`Next.js did not start:\n${log}`);
    },
    { interval: 5, timeout: 90_000 },
  );

  return {
    async ask(path, { body, ...options } = {}) {
      const sent = request({ host, port, path, agent: false, ...options }).end(body);
      const [response] = (await once(sent, "response")) as [IncomingMessage];
      return { status: Number(response.statusCode), headers: response.headers, body: await text(response) };
    },
    log: () => log,
    async stop() {
      kill();
      await closed;
    },
  };
}
