import type { IncomingMessage, ServerResponse } from "node:http";
import { currentAsyncContext, HarnessScope, processWide, type Scope, watcherOf } from "@queryd/core";
import { scopeReceivedRequests } from "./received-requests.ts";
import { type SentRequest, SentRequests } from "./sent-requests.ts";

const MAX_HOSTS = 10;
const THIS_MACHINE = /^(?:(?:::ffff:)?127\.|::1$)/;

/** What has become of the requests that one assertion sent. */
export class RequestLog {
  /** Each settles when a server of this process has finished its response. */
  readonly unfinished = new Set<Promise<void>>();
  /** The hosts that answered from outside this process, and whether each is on this machine. */
  readonly elsewhere = new Map<string, boolean>();
}

/** Carries a test's, hook's or assertion's scope to the server that receives its request, while any of them runs. */
class RequestFollower {
  readonly logs = new WeakMap<Scope, RequestLog>();
  readonly #sent = new SentRequests((request) => this.#noteElsewhere(request));
  #userCount = 0;
  #stopReceiving = (): void => {};

  retain(): void {
    if (this.#userCount++ > 0) return;
    this.#sent.listen();
    this.#stopReceiving = scopeReceivedRequests((request, response) => this.#receive(request, response));
  }

  release(): void {
    if (--this.#userCount > 0) return;
    this.#sent.stop();
    this.#stopReceiving();
  }

  // Each request has a scope of its own, or five requests of one statement each would read as a loop.
  #receive(request: IncomingMessage, response: ServerResponse): HarnessScope {
    const sent = this.#sent.take(request);
    const sender = sent ? sent.sender : assertionThatListens();
    const scope = sent || sender ? HarnessScope.ofRequest(sender) : HarnessScope.ofStrayRequest();
    const logs = this.#logsAround(sender);
    const finished = new Promise<void>((resolve) => {
      response.once("close", () => {
        scope.end();
        for (const log of logs) log.unfinished.delete(finished);
        resolve();
      });
    });
    for (const log of logs) log.unfinished.add(finished);
    return scope;
  }

  #noteElsewhere({ sender, host, socket }: SentRequest): void {
    const address = socket()?.remoteAddress;
    for (const { elsewhere } of this.#logsAround(sender)) {
      if (elsewhere.size < MAX_HOSTS) elsewhere.set(host, address === undefined || THIS_MACHINE.test(address));
    }
  }

  #logsAround(inner: Scope | undefined): RequestLog[] {
    const logs: RequestLog[] = [];
    for (let scope = inner; scope; scope = scope.parent) {
      const log = this.logs.get(scope);
      if (log !== undefined) logs.push(log);
    }
    return logs;
  }
}

/** A server that an assertion started receives its requests in that assertion's context. */
function assertionThatListens(): Scope | undefined {
  const watcher = watcherOf(currentAsyncContext().scope);
  return watcher?.harness === "assertion" ? watcher : undefined;
}

const follower = (): RequestFollower => processWide("requestFollower", () => new RequestFollower());

/** Follows requests until the function that it gives is called. Node's HTTP is left untouched at all other times. */
export function followRequests(): () => void {
  let isFollowing = true;
  follower().retain();
  return () => {
    if (isFollowing) follower().release();
    isFollowing = false;
  };
}

export function logRequests(assertion: Scope, log: RequestLog): void {
  follower().logs.set(assertion, log);
}
