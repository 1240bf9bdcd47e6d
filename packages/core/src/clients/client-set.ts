import type { FileTest } from "../callsite/lines.ts";
import type { StackMark } from "../callsite/stack-mark.ts";
import type { Origin, PoolEvents } from "../capture/adapter.ts";
import type { Client } from "../capture/client.ts";
import { mergeNeeds, type Needs } from "../capture/needs.ts";
import type { Recorder, Settings } from "../capture/recorder.ts";
import type { Sending } from "../capture/sending.ts";
import { together } from "../capture/shared-sending.ts";
import { poolOf } from "../connections/pool.ts";
import { TransactionBlock } from "../connections/transaction-block.ts";
import { currentAsyncContext } from "../scope/async-context.ts";
import { CallStacks } from "./call-stacks.ts";
import type { ObservedClient } from "./observed-client.ts";

/** Code that creates an instance for each request or test, on one long-lived client, must not keep them all. */
const MAX_INSTANCES = 16;

const REPLACED_GAP =
  "This instance no longer records a client, because too many newer instances were given it. Create one instance " +
  "with createQueryd, and pass it to every hook.";

/** The instances that record one database client, each once. */
export class ClientSet implements ObservedClient, PoolEvents {
  /** Not #private, since the ESM and CJS copies of this class read each other's. */
  clients: readonly Client[] = [];
  needs: Needs = mergeNeeds([]);
  #callsites: Settings["callsites"] = "off";
  #isWrapper: FileTest | undefined;
  #capacity: number | undefined;
  #stacks: CallStacks | undefined;
  readonly #gaps = new Set<string>();

  get pool(): PoolEvents {
    return this;
  }

  get marksCalls(): boolean {
    return this.#callsites !== "off";
  }

  get capacity(): number | undefined {
    return this.#capacity;
  }

  set capacity(capacity: number | undefined) {
    this.#capacity = capacity;
    for (const { pool } of this.clients) pool.capacity = capacity;
  }

  ask(): void {
    for (const { pool } of this.clients) pool.ask();
  }

  answer(): void {
    for (const { pool } of this.clients) pool.answer();
  }

  has(recorder: Recorder): boolean {
    return this.clients.some((client) => client.recorder === recorder);
  }

  add(client: Client): void {
    const [oldest, ...others] = this.clients;
    if (oldest !== undefined && this.clients.length === MAX_INSTANCES) {
      oldest.recorder.coverage.addGap(REPLACED_GAP);
      poolOf(oldest).shadow();
      this.clients = others;
    }
    this.clients = [...this.clients, client];
    client.pool.capacity ??= this.#capacity;
    for (const gap of this.#gaps) client.recorder.coverage.addGap(gap);
    this.needs = mergeNeeds(this.clients.map(({ recorder }) => recorder.observers.needs));
    // The instances share each stack.
    const tests = this.clients.flatMap(({ recorder }) => recorder.settings.frameRules.isWrapper ?? []);
    this.#isWrapper = tests.length > 0 ? (file): boolean => tests.some((test) => test(file)) : undefined;
    const modes = this.clients.map(({ recorder }) => recorder.settings.callsites);
    this.#callsites = modes.includes("always") ? "always" : modes.includes("auto") ? "auto" : "off";
  }

  include(other: ObservedClient): void {
    for (const client of clientsOf(other)) if (!this.has(client.recorder)) this.add(client);
  }

  includes(other: ObservedClient): boolean {
    return clientsOf(other).every(({ recorder }) => this.has(recorder));
  }

  prepare(text: string, params: readonly unknown[] | undefined, origin?: Origin): Sending | undefined {
    const { clients } = this;
    if (clients.length === 1) return clients[0]?.prepare(text, params, origin);
    let sending: Sending | undefined;
    for (const client of clients) sending = together(sending, client.prepare(text, params, origin));
    return sending;
  }

  markCall(kind: unknown, above: CallableFunction, skip?: (file: string) => boolean): StackMark | undefined {
    if (this.#callsites === "off") return undefined;
    try {
      this.#stacks ??= new CallStacks();
      return this.#stacks.mark(kind, this.#callsites === "always", above, {
        isPlumbing: skip,
        isWrapper: this.#isWrapper,
      });
    } catch (error) {
      this.reportError(error);
      return undefined;
    }
  }

  openBlock(stack: StackMark | undefined): TransactionBlock {
    return new TransactionBlock(this.clients, stack);
  }

  heedsStarts(): boolean {
    if (this.needs.refusals) return true;
    const { scope, inCallback } = currentAsyncContext();
    // Assertions count in traced scopes.
    return scope !== undefined && !inCallback && (scope.traced || this.needs.exactStarts);
  }

  countUntimed(text?: string): void {
    for (const client of this.clients) client.countUntimed(text);
  }

  noteGap(message: string): void {
    if (this.#gaps.has(message)) return;
    this.#gaps.add(message);
    for (const { recorder } of this.clients) recorder.coverage.addGap(message);
  }

  warnOnce(message: string): void {
    for (const { recorder } of this.clients) recorder.coverage.warnOnce(message);
  }

  reportError(error: unknown): void {
    for (const { recorder } of this.clients) recorder.reportError(error);
  }
}

/** What is behind an adapter's handle. */
export function clientsOf(observed: ObservedClient): readonly Client[] {
  return (observed as ClientSet).clients;
}
