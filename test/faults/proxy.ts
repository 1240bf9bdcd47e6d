import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { CUTS, Link } from "./link.ts";
import type { Protocol } from "./protocols.ts";
import type { Random } from "./random.ts";

/**
 * Which connections may be lost. Each includes those before it, and any may be delayed.
 * - `own`: those that carry a plan or a cancel. The application must notice nothing.
 * - `held`: one whose statement, outside a transaction, has a cancel under way.
 * - `all`: any at any point, and all at once, as in a restart.
 */
export type Reach = "own" | "held" | "all";

/** The workload sends none of these. */
const PLAN = /EXPLAIN|ANALYZE|set_config|current_setting/;

const CHANCES = { delay: 0.03, cutAny: 0.015, restart: 0.003, cutPlan: 0.06, cutCancel: 0.2, cutHeld: 0.5 };
const RESTART_MS = 40;

/** A loopback proxy that delays, drops and resets connections at random points. */
export class FaultyProxy {
  readonly links = new Set<Link>();
  /** How often each fault was injected. */
  readonly counts: Record<string, number> = {};
  /** No fault is injected while there is none. */
  reach: Reach | undefined;
  /** The next cancel is lost, and gets no answer. */
  silencesCancel = false;
  readonly #listener = createServer({ allowHalfOpen: true, noDelay: true }, (client) => this.#accept(client));
  readonly #serverPort: number;
  readonly #protocol: Protocol;
  readonly #random: Random;
  #downUntil = 0;

  constructor(serverPort: number, protocol: Protocol, random: Random) {
    this.#serverPort = serverPort;
    this.#protocol = protocol;
    this.#random = random;
  }

  async listen(): Promise<number> {
    await once(this.#listener.listen(0, "127.0.0.1"), "listening");
    return (this.#listener.address() as AddressInfo).port;
  }

  close(): void {
    this.#listener.close();
    for (const link of this.links) link.cut("reset");
  }

  #accept(client: Socket): void {
    const link = new Link(client, this.#serverPort, this.#protocol.farewell);
    const random = this.#random.fork();
    let use: "application" | "plan" | "cancel" = "application";
    this.links.add(link);
    void link.closed.then(() => this.links.delete(link));

    const disturb = async (): Promise<boolean> => {
      if (this.reach === undefined) return true;
      if (this.#strikes(random, "delay")) await sleep(random.between(2, 40));
      const isCut =
        (use === "plan" && this.#strikes(random, "cutPlan")) ||
        (use === "cancel" && this.#strikes(random, "cutCancel")) ||
        (this.reach === "all" && this.#strikes(random, "cutAny"));
      if (isCut) link.cut(random.pick(CUTS));
      else if (this.reach === "all" && this.#strikes(random, "restart")) this.#restart();
      return !isCut;
    };

    link.relay(
      async (request) => {
        const text = request.toString("latin1");
        const target = this.#protocol.cancelTarget(request);
        if (target !== undefined) use = "cancel";
        else if (PLAN.test(text)) use = "plan";
        else if (use === "cancel" || /rollback/i.test(link.lastRequest)) use = "application";
        link.lastRequest = text;
        if (/begin|commit|rollback/i.test(text)) link.isInTransaction = /begin/i.test(text);
        if (target === undefined || this.reach === undefined) return disturb();
        if (this.silencesCancel) return this.#silence(link);
        await this.#delayCancel(target, random);
        return disturb();
      },
      (reply) => {
        link.sessionId ??= this.#protocol.sessionId(reply);
        return disturb();
      },
    );
    if (performance.now() < this.#downUntil) link.cut("reset");
  }

  /** While a cancel is under way, queryd holds the statement's connection back. */
  async #delayCancel(sessionId: number, random: Random): Promise<void> {
    await sleep(random.between(0, 60));
    const held = [...this.links].find((other) => other.sessionId === sessionId);
    const isInReach = this.reach === "all" || (this.reach === "held" && !held?.isInTransaction);
    if (!held || !isInReach || !this.#strikes(random, "cutHeld")) return;
    held.cut(random.pick(CUTS));
    await held.closed;
    await sleep(10);
  }

  #silence(link: Link): false {
    this.silencesCancel = false;
    this.#count("silence");
    link.silence();
    return false;
  }

  #restart(): void {
    this.#downUntil = performance.now() + RESTART_MS;
    for (const link of this.links) link.cut("terminate");
  }

  #strikes(random: Random, fault: keyof typeof CHANCES): boolean {
    const strikes = random.chance(CHANCES[fault]);
    if (strikes) this.#count(fault);
    return strikes;
  }

  #count(fault: string): void {
    this.counts[fault] = (this.counts[fault] ?? 0) + 1;
  }
}
