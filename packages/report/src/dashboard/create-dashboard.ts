import type { IncomingMessage, ServerResponse } from "node:http";
import { aFunction, fields, type Queryd, withMethod } from "@queryd/core";
import { livePage } from "../document/page-document.ts";
import { isLocalCaller } from "./local-caller.ts";
import { type Answer, send } from "./send.ts";
import { SnapshotCache } from "./snapshot-cache.ts";

export interface DashboardOptions<Request = IncomingMessage> {
  /**
   * Decides on every request, which it gets as the framework gave it. Only `true` allows; anything else, or a throw,
   * gives 403. Without it only direct callers on this machine are served, and nobody under `NODE_ENV=production`.
   */
  authorize?: (request: Request) => boolean | PromiseLike<boolean>;
}

/** Takes Node's request and response, which Express's are, or Fastify's. It never rejects. */
export type Dashboard = (
  request: IncomingMessage | { raw: IncomingMessage },
  response: ServerResponse | { raw: ServerResponse; hijack(): unknown },
) => Promise<void>;

const FORBIDDEN = text(403, "Forbidden");
const NOT_LOCAL = text(
  403,
  "Forbidden: without the authorize option, this is served only on localhost, outside production",
);
const NOT_ALLOWED: Answer = { ...text(405, "The dashboard is read-only"), headers: { allow: "GET, HEAD" } };

/**
 * A read-only handler that serves the report's page, live, at any path, and its snapshot at that path with `?snapshot`.
 * It shows SQL, routes, ids and file names: give `authorize` wherever others can reach it.
 *
 * @example
 * app.use("/queryd", createDashboard(queryd, { authorize: (request) => isAdmin(request) }));
 */
export function createDashboard<Request = IncomingMessage>(
  queryd: Queryd,
  options: DashboardOptions<Request> = {},
): Dashboard {
  withMethod("snapshot", "an instance, such as prisma.$queryd")(queryd, "the first argument of createDashboard");
  fields({ authorize: aFunction })(options, "createDashboard's options");
  const { authorize } = options;
  const snapshots = new SnapshotCache(queryd);

  async function refusalOf(given: Request, request: IncomingMessage): Promise<Answer | undefined> {
    try {
      if (authorize !== undefined) return (await authorize(given)) === true ? undefined : FORBIDDEN;
      return process.env.NODE_ENV !== "production" && isLocalCaller(request) ? undefined : NOT_LOCAL;
    } catch {
      return FORBIDDEN;
    }
  }

  return async (given, reply) => {
    const isFastify = "hijack" in reply;
    const request = isFastify ? (given as { raw: IncomingMessage }).raw : (given as IncomingMessage);
    const refusal = await refusalOf(given as Request, request);
    if (isFastify) reply.hijack();
    send(isFastify ? reply.raw : reply, refusal ?? answer(request, snapshots));
  };
}

function answer({ method, url = "" }: IncomingMessage, snapshots: SnapshotCache): Answer {
  if (method !== "GET" && method !== "HEAD") return NOT_ALLOWED;
  try {
    const query = new URLSearchParams(url.includes("?") ? url.slice(url.indexOf("?")) : "");
    if (query.has("snapshot")) return { status: 200, type: "application/json", body: snapshots.json() };
    const { html, contentSecurityPolicy } = livePage();
    return {
      status: 200,
      type: "text/html",
      body: html,
      headers: { "content-security-policy": contentSecurityPolicy },
    };
  } catch (error) {
    // Under node:http, a rejection would end the application's process.
    return text(500, `queryd: the dashboard failed: ${error instanceof Error ? error.message : "no reason given"}`);
  }
}

function text(status: number, line: string): Answer {
  return { status, type: "text/plain", body: `${line}\n` };
}
