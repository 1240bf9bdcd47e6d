import type { IncomingMessage, ServerResponse } from "node:http";
import type { Queryd } from "@queryd/core";
import { isLocalCaller } from "./local-caller.ts";
import { Responder } from "./responder.ts";
import { send } from "./send.ts";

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
  const responder = new Responder(queryd, options, "createDashboard");
  return async (given, reply) => {
    const isFastify = "hijack" in reply;
    const request = isFastify ? (given as { raw: IncomingMessage }).raw : (given as IncomingMessage);
    const refusal = await responder.refusalOf(given as Request, () =>
      isLocalCaller(request.socket.remoteAddress, request.headers),
    );
    if (isFastify) reply.hijack();
    send(isFastify ? reply.raw : reply, refusal ?? responder.answer(request.method, request.url));
  };
}
