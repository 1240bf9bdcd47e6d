export const runtime = "edge";

export function GET(): Response {
  return Response.json({ runtime: process.env.NEXT_RUNTIME });
}
