import { Exchange, exchangeOf, setExchange } from "./exchange.ts";
import { withServerTiming } from "./server-timing.ts";

// One chunk and the end: a body that is not streamed then ends its scope, even if nobody reads it.
const READ_AHEAD = { highWaterMark: 2 };

/** Runs a fetch-style handler in its request's scope, which ends with the response's body or when the client leaves. */
export async function runFetchExchange<Result>(
  request: Request,
  handle: (exchange: Exchange) => Result,
): Promise<Awaited<Result> | Response> {
  const known = exchangeOf(request);
  // A Request can be sent more than once, so only one that is being handled here is the same exchange.
  if (known?.scope.isCurrent) return await handle(known);

  let hasAnswered = false;
  const exchange = new Exchange(request.method, request.headers.get("x-request-id"), () => hasAnswered);
  setExchange(request, exchange);
  const { signal } = request;
  const end = (): void => {
    // Through the request, to keep it alive: once a Request is collected, its signal no longer aborts.
    request.signal.removeEventListener("abort", end);
    exchange.end();
  };
  signal.addEventListener("abort", end);
  if (signal.aborted) queueMicrotask(end);

  let followed: Response | undefined;
  try {
    const answer = await exchange.scope.run(async () => handle(exchange));
    hasAnswered = true;
    const result = exchange.hasServerTiming && isResponse(answer) ? withServerTiming(answer, exchange) : answer;
    if (request.method !== "HEAD" && mayStream(result)) followed = followBody(result, exchange, end);
    return followed ?? result;
  } finally {
    hasAnswered = true;
    if (followed === undefined) end();
  }
}

function isResponse(result: unknown): result is Response {
  return Object.prototype.toString.call(result) === "[object Response]" || result instanceof Response;
}

function mayStream(result: unknown): result is Response {
  return isResponse(result) && !isKnownWhole(result) && result.body?.locked === false && !result.bodyUsed;
}

/** @hono/node-server's responses keep their body as it was given, and leave their fast path once `body` is read. */
function isKnownWhole(response: Response): boolean {
  const key = Object.getOwnPropertySymbols(response).find(({ description }) => description === "cache");
  const body: unknown = key && Reflect.get(response, key)?.[1];
  return typeof body === "string" || body instanceof Uint8Array || body === null;
}

/** The same response, with a body that is pulled inside the scope. */
function followBody(response: Response, { scope }: Exchange, end: () => void): Response | undefined {
  const { status, statusText, headers } = response;
  // A proxied response can have a status that the constructor refuses.
  if (status < 200 || status > 599) return undefined;
  const reader = (response.body as ReadableStream<Uint8Array>).getReader();
  let isCancelled = false;
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          const chunk = await scope.run(() => reader.read());
          if (isCancelled) return;
          if (!chunk.done) return controller.enqueue(chunk.value);
          end();
          controller.close();
        } catch (error) {
          end();
          throw error;
        }
      },
      cancel(reason) {
        isCancelled = true;
        return scope.run(() => reader.cancel(reason)).finally(end);
      },
    },
    READ_AHEAD,
  );
  return new Response(body, { status, statusText, headers });
}
