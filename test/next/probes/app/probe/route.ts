import { createQueryd } from "queryd";
import { createFetchDashboard } from "queryd/report";
import { db } from "../../lib/db";
import { runOtherHooks } from "../../lib/other-hooks";

const queryd = createQueryd({ name: "app" });

export const GET = createFetchDashboard(queryd, { authorize: ({ headers }) => headers.get("x-role") === "admin" });

export async function POST(): Promise<Response> {
  return Response.json(await runOtherHooks());
}

export async function PUT(): Promise<Response> {
  return Response.json(await db.selectFrom("authors").select("id").limit(1).execute());
}

/** Hands over all that was seen since the last call. */
export function DELETE(): Response {
  const seen = { records: queryd.getMetrics(), findings: queryd.getFindings(), summary: queryd.getSummary() };
  queryd.clearMetrics();
  return Response.json(seen);
}
