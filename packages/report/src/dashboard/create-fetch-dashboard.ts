import { currentAsyncContext, type Queryd } from "@queryd/core";
import { headersOf } from "./answer.ts";
import type { DashboardOptions } from "./create-dashboard.ts";
import { isLocalCaller } from "./local-caller.ts";
import { Responder } from "./responder.ts";

/**
 * The dashboard as a fetch-style handler, such as a Next.js route's. Without `authorize` it serves only callers on this
 * machine, outside production, and needs `register` from `queryd/next` to know who they are.
 *
 * @example
 * // app/queryd/route.ts
 * export const GET = createFetchDashboard(prisma.$queryd);
 */
export function createFetchDashboard<Incoming extends Request = Request>(
  queryd: Queryd,
  options: DashboardOptions<Incoming> = {},
): (request: Incoming) => Promise<Response> {
  const responder = new Responder(queryd, options, "createFetchDashboard");
  return async (request) => {
    // First, and outside any `try`: reading the URL is what stops Next.js from prerendering the answer.
    const { url, method } = request;
    const answer = (await responder.refusalOf(request, isLocalPeer)) ?? responder.answer(method, url);
    return new Response(method === "HEAD" ? null : answer.body, { status: answer.status, headers: headersOf(answer) });
  };
}

/** A `Request` has no address, and in its headers those that Next.js adds look the same as a client's forgeries. */
function isLocalPeer(): boolean | undefined {
  const { socket, rawHeaders } = currentAsyncContext().scope?.context.request?.peer ?? {};
  if (rawHeaders === undefined) return undefined;
  const headers: Record<string, unknown> = Object.create(null);
  for (const [index, name] of rawHeaders.entries()) {
    if (index % 2 === 0) headers[name.toLowerCase()] ??= rawHeaders[index + 1];
  }
  return isLocalCaller(socket?.remoteAddress, headers);
}
