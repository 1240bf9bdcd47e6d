import { now } from "../../runtime/clock.ts";
import { isProcessWide } from "../../runtime/process-wide.ts";
import type { Statement } from "../../statement/statement.ts";
import type { BlindSpot } from "./blind-spot.ts";
import { isNextBuild, isNextServer, JOB_REMEDY, NEXT_REMEDY, remedyForServer, remedyForTests } from "./frameworks.ts";
import { traffic } from "./traffic.ts";

const MANY_IN_REQUESTS = 10;
/** Fewer, outside requests, are a small script or a start-up. */
const SOME = 20;
const MANY = 100;
const START_UP_MS = 60_000;
/** A health check or a queue's poll repeats one or two statements for ever. */
const VARIED = 3;

/** Statements that ran outside any scope. */
export class MissingScopes implements BlindSpot {
  readonly topic = "scopes";
  readonly #isNext = isNextServer();
  readonly #createdAt = now();
  #hasScopes = false;
  /** Known once a statement has run during a request. */
  #serverRemedy: string | undefined;
  #inRequestsCount = 0;
  #elsewhereCount = 0;
  #afterStartUpCount = 0;
  readonly #afterStartUp = new Set<string>();

  /** True when there is reason to look at it again. */
  add({ kind, tables, fingerprint }: Statement, startedAt: number): boolean {
    // What comes before a change of schema is part of a migration.
    if (kind === "ddl") this.#elsewhereCount = 0;
    if (kind === "ddl" || kind === "other" || tables.length === 0) return false;
    if (this.#lacksRegister) {
      this.#serverRemedy = NEXT_REMEDY;
      return ++this.#inRequestsCount === 1;
    }
    const request = this.#hasScopes ? undefined : traffic.openRequest;
    if (request !== undefined) {
      this.#serverRemedy ??= remedyForServer(request);
      if (++this.#inRequestsCount === MANY_IN_REQUESTS) traffic.stop();
      return this.#inRequestsCount === MANY_IN_REQUESTS;
    }
    if (startedAt - this.#createdAt > START_UP_MS) {
      this.#afterStartUpCount++;
      if (this.#afterStartUp.size < VARIED) this.#afterStartUp.add(fingerprint);
    }
    return ++this.#elsewhereCount === SOME;
  }

  /** A statement has run in a scope, so what came before was the start-up. */
  noteScope(): void {
    if (this.#hasScopes) return;
    this.#hasScopes = true;
    traffic.stop();
    if (this.#lacksRegister) return;
    this.#serverRemedy = undefined;
    this.#inRequestsCount = this.#elsewhereCount = 0;
  }

  gap(): string | undefined {
    if (this.#serverRemedy !== undefined)
      return `Requests have no scope, so their statements have no route, and most N+1s go unreported. ${this.#serverRemedy}`;
    if (this.#elsewhereCount < SOME || isNextBuild()) return undefined;
    const forTests = remedyForTests();
    // Where tests have scopes, the rest is their fixtures.
    if (forTests) return this.#hasScopes ? undefined : `Tests have no scope, so most N+1s go unreported. ${forTests}`;
    const order = this.#hasScopes ? " Mount queryd's middleware before anything that queries." : "";
    return `Statements ran outside any scope, where most N+1s go unreported. ${JOB_REMEDY}${order}`;
  }

  isWorthSaying(isEnding: boolean): boolean {
    if (this.#inRequestsCount >= (this.#lacksRegister ? 1 : MANY_IN_REQUESTS)) return true;
    if (this.#afterStartUpCount >= MANY && this.#afterStartUp.size === VARIED) return true;
    // Only the end tells a script from the start-up of a server.
    if (!isEnding || this.#hasScopes) return false;
    return remedyForTests() !== undefined || (this.#elsewhereCount >= MANY && !traffic.hasServed);
  }

  get #lacksRegister(): boolean {
    return this.#isNext && !isProcessWide("next.imported");
  }
}
