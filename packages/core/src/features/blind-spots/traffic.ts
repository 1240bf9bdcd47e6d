import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { IncomingMessage, ServerResponse } from "node:http";
import { processWide } from "../../runtime/process-wide.ts";

const CHANNEL = "http.server.request.start";
const HEALTH_CHECK =
  /\/_*(?:health(?:z|-?check)?|ping|read(?:y|yz|iness)|live(?:z|ness)?|status|up|metrics)(?:[/?]|$)/i;

/** Follows the requests that this process serves, for as long as nothing shows that they have scopes. */
class Traffic {
  hasServed = false;
  /** Without health checks. */
  requestCount = 0;
  #latest: WeakRef<ServerResponse> | undefined;
  #isFollowed = false;

  follow(): void {
    if (!this.#isFollowed) subscribe(CHANNEL, this.#onRequest);
    this.#isFollowed = true;
  }

  stop(): void {
    unsubscribe(CHANNEL, this.#onRequest);
    this.#isFollowed = false;
    this.#latest = undefined;
  }

  /** The latest request, if it still waits for its answer. */
  get openRequest(): IncomingMessage | undefined {
    const response = this.#latest?.deref();
    return response === undefined || response.writableEnded || response.destroyed ? undefined : response.req;
  }

  readonly #onRequest = (message: unknown): void => {
    const { request, response } = message as { request: IncomingMessage; response: ServerResponse };
    this.hasServed = true;
    if (HEALTH_CHECK.test(request.url?.slice(0, 200) ?? "")) return;
    this.requestCount++;
    this.#latest = new WeakRef(response);
  };
}

export const traffic: Traffic = processWide("traffic", () => new Traffic());
