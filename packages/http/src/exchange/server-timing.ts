import type { Exchange } from "./exchange.ts";

const HEADER = "Server-Timing";

type Header = [name: string, value: unknown];

/** What queryd needs of a `ServerResponse`, or of its HTTP/2 counterpart. */
interface HeadWriter {
  readonly headersSent: boolean;
  getHeader(name: string): unknown;
  writeHead(...args: unknown[]): unknown;
}

/** What the application had put on a `Response`, which it may return more than once. */
const originals = new WeakMap<Response, string | null>();

function metricOf({ scope }: Exchange): string {
  const { queryCount, durationMs } = scope.totals;
  return `db;dur=${durationMs.toFixed(1)};desc="${queryCount} statement${queryCount === 1 ? "" : "s"}"`;
}

/** Has a Node.js response carry the header, with the statements that have finished when its head is written. */
export function addServerTiming(exchange: Exchange, nodeResponse: object): void {
  if (exchange.hasServerTiming) return;
  exchange.hasServerTiming = true;
  const response = nodeResponse as HeadWriter;
  const { writeHead } = response;
  // Node calls it too, for a response that is only ended. Headers that it is given replace those that were set.
  function writeHeadWithTiming(this: HeadWriter, ...args: unknown[]): unknown {
    if (this.headersSent) return writeHead.apply(this, args);
    const [status, reason] = args;
    const hasReason = typeof reason === "string";
    const headers = withMetric(hasReason ? args[2] : (args[2] ?? reason), this.getHeader(HEADER), metricOf(exchange));
    return writeHead.apply(this, hasReason ? [status, reason, headers] : [status, headers]);
  }
  response.writeHead = writeHeadWithTiming;
}

/** A copy in the same form: an object, a list of pairs, or a list of names and values in turn. */
function withMetric(given: unknown, alreadySet: unknown, metric: string): unknown {
  const isFlat = Array.isArray(given) && !Array.isArray(given[0]);
  const headers: Header[] = isFlat
    ? given.flatMap((name, at): Header[] => (at % 2 === 0 ? [[name, given[at + 1]]] : []))
    : [...(Array.isArray(given) ? given : Object.entries(given ?? {}))];
  const index = headers.findLastIndex(([name]) => String(name).toLowerCase() === HEADER.toLowerCase());
  const [name, value] = headers[index] ?? [HEADER, alreadySet];
  headers[index === -1 ? headers.length : index] = [name, [value ?? [], metric].flat().join(", ")];
  return isFlat ? headers.flat() : Array.isArray(given) ? headers : Object.fromEntries(headers);
}

/** The response with the header, or a copy if its own headers cannot be changed. */
export function withServerTiming(response: Response, exchange: Exchange): Response {
  if (!originals.has(response)) originals.set(response, response.headers.get(HEADER));
  const value = [originals.get(response) ?? [], metricOf(exchange)].flat().join(", ");
  try {
    response.headers.set(HEADER, value);
    return response;
  } catch {
    // That of `fetch` or `Response.redirect`. The constructor refuses some statuses, and a body that has been read.
    if (response.status < 200 || response.status > 599 || response.bodyUsed || response.body?.locked) return response;
    const copy = new Response(response.body, response);
    copy.headers.set(HEADER, value);
    return copy;
  }
}
