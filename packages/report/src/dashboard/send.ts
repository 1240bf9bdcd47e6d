import type { ServerResponse } from "node:http";
import { type Answer, headersOf } from "./answer.ts";

export function send(response: ServerResponse, answer: Answer): void {
  // The application may have answered by itself, from `authorize` or on a timeout.
  if (response.headersSent) return;
  // Middleware that opens the application's API to other sites must not open this too.
  for (const name of response.getHeaderNames()) if (name.startsWith("access-control-")) response.removeHeader(name);
  response.writeHead(answer.status, headersOf(answer));
  response.end(response.req.method === "HEAD" ? undefined : answer.body);
}
