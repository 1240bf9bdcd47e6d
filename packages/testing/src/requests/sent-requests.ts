import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { Agent, type ClientRequest, type IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import { currentAsyncContext, replaceMethod, type Scope, watcherOf } from "@queryd/core";

const MAX_UNANSWERED = 10_000;

/** A request that this process has sent, and that no server here has received yet. */
export interface SentRequest {
  /** The test, hook or assertion that sent it. */
  readonly sender: Scope | undefined;
  readonly host: string;
  readonly path: string;
  socket(): Socket | null | undefined;
}

interface FetchMessage {
  readonly request: { readonly origin: string | URL; readonly path: string };
  readonly socket?: Socket;
}

/** Knows who sent each request of `fetch` and `node:http`. It adds no header: a server tells them by their connection. */
export class SentRequests {
  readonly #unanswered = new Map<object, SentRequest>();
  readonly #known = new WeakSet<object>();
  readonly #fetchSockets = new WeakMap<object, Socket | undefined>();
  readonly #onAnsweredElsewhere: (request: SentRequest) => void;
  #isListening = false;
  #unhookAgent = (): void => {};

  readonly #listeners = Object.entries({
    "undici:request:create": ({ request }: FetchMessage) => this.#noteFetch(request),
    "undici:client:sendHeaders": ({ request, socket }: FetchMessage) => this.#fetchSockets.set(request, socket),
    "undici:request:headers": ({ request }: FetchMessage) => this.#noteAnswer(request),
    "undici:request:error": ({ request }: FetchMessage) => this.#unanswered.delete(request),
    // For a request with no agent, whose socket is its sender's own.
    "http.client.request.start": ({ request }: { request: ClientRequest }) => this.#noteRequest(request),
    "http.client.response.finish": ({ request }: { request: ClientRequest }) => this.#noteAnswer(request),
    "http.client.request.error": ({ request }: { request: ClientRequest }) => this.#unanswered.delete(request),
  }) as [string, (message: unknown) => void][];

  constructor(onAnsweredElsewhere: (request: SentRequest) => void) {
    this.#onAnsweredElsewhere = onAnsweredElsewhere;
  }

  listen(): void {
    this.#isListening = true;
    for (const [channel, listener] of this.#listeners) subscribe(channel, listener);
    this.#hookAgent();
  }

  stop(): void {
    this.#isListening = false;
    for (const [channel, listener] of this.#listeners) unsubscribe(channel, listener);
    this.#unhookAgent();
    this.#unanswered.clear();
  }

  /** The request that a server has just received, if this process sent it. A kept-alive connection's come in order. */
  take({ socket: serverEnd, url }: IncomingMessage): SentRequest | undefined {
    const matches = [...this.#unanswered].filter(([, sent]) => areEnds(sent.socket(), serverEnd));
    // A Unix socket has no ports, so only the path is left to go by.
    const hasPorts = serverEnd.remotePort !== undefined;
    const [first, ...others] = hasPorts ? matches.slice(0, 1) : matches.filter(([, { path }]) => path === url);
    if (first === undefined || others.some(([, { sender }]) => sender !== first[1].sender)) return undefined;
    this.#unanswered.delete(first[0]);
    return first[1];
  }

  // Node 20 has no channel for a new request, and by its start a queued one runs in another request's context.
  #hookAgent(): void {
    const prototype = Agent.prototype as unknown as { addRequest(request: ClientRequest, ...rest: unknown[]): void };
    const note = (request: ClientRequest): void => this.#noteRequest(request);
    const restore = replaceMethod(prototype, "addRequest", (original) => {
      return function addRequest(this: unknown, ...args): void {
        note(args[0]);
        Reflect.apply(original, this, args);
      };
    });
    const hook = prototype.addRequest;
    this.#unhookAgent = () => {
      // A hook that was put over this one would be lost.
      if (prototype.addRequest === hook) restore();
    };
  }

  #noteRequest(request: ClientRequest): void {
    const host = String(request.getHeader("host") ?? request.host);
    this.#note(request, host, request.path, () => request.socket);
  }

  #noteFetch(request: FetchMessage["request"]): void {
    const host = String(request.origin).replace(/^\w+:\/\/|\/$/g, "");
    this.#note(request, host, request.path, () => this.#fetchSockets.get(request));
  }

  #note(request: object, host: string, path: string, socket: SentRequest["socket"]): void {
    if (!this.#isListening || this.#known.has(request) || this.#unanswered.size === MAX_UNANSWERED) return;
    this.#known.add(request);
    this.#unanswered.set(request, { sender: watcherOf(currentAsyncContext().scope), host, path, socket });
  }

  #noteAnswer(request: object): void {
    const sent = this.#unanswered.get(request);
    this.#unanswered.delete(request);
    // A mock answers on a socket that has sent nothing.
    if (sent?.socket()?.bytesWritten) this.#onAnsweredElsewhere(sent);
  }
}

function areEnds(client: Socket | null | undefined, server: Socket): boolean {
  if (!client || client.destroyed) return false;
  return client.localPort === server.remotePort && client.remotePort === server.localPort;
}
