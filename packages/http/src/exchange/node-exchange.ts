import { Exchange, exchangeOf, setExchange } from "./exchange.ts";

/** What queryd needs of an `IncomingMessage`, or of its HTTP/2 counterpart. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly headers: Record<string, unknown>;
  readonly socket?: { readonly destroyed?: boolean; readonly remoteAddress?: string | undefined } | null;
  emit(event: string | symbol, ...values: unknown[]): boolean;
}

export interface NodeResponse {
  readonly headersSent: boolean;
  readonly destroyed?: boolean;
  on(event: "finish" | "close", listener: () => void): unknown;
  getMaxListeners?(): number;
  setMaxListeners?(count: number): unknown;
}

/** The exchange of a request to a Node.js server, begun if need be. It ends with the response or the connection. */
export function nodeExchange(request: NodeRequest, response: NodeResponse): Exchange {
  const known = exchangeOf(request);
  if (known !== undefined) return known;
  const exchange = new Exchange(request.method, request.headers["x-request-id"], () => response.headersSent);
  exchange.peer = request;
  setExchange(request, exchange);

  // The body's events come in the socket's context, where a parser that goes on from one would lose the scope.
  const { emit } = request;
  function emitInScope(this: NodeRequest, event: string | symbol, ...values: unknown[]): boolean {
    // A pipelined response that still waits for its turn is not told that the connection has gone.
    if (event === "close" && request.socket?.destroyed) exchange.end();
    return exchange.scope.run(() => emit.call(this, event, ...values));
  }
  // Named first: V8 takes a function literal that is assigned to a field for long-lived, and the request with it.
  request.emit = emitInScope;
  // Next.js by itself comes right up to the limit, past which Node warns of a leak.
  const maxListeners = response.getMaxListeners?.();
  if (maxListeners) response.setMaxListeners?.(maxListeners + 1);
  response.on("finish", exchange.end);
  response.on("close", exchange.end);
  // The client left while an earlier middleware was at work. The router may still name the route in this tick.
  if (response.destroyed) process.nextTick(exchange.end);
  return exchange;
}
