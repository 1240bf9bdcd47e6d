import {
  type Adapter,
  currentAsyncContext,
  type Language,
  noteNoTimeouts,
  type ObservedClient,
  observeClient,
  observedClientOf,
  type PlanPool,
  type Queryd,
  SQL,
  type StackMark,
} from "@queryd/core";
import { diagnoseSprawl, wordFix } from "../fixes/word-fix.ts";
import type { Schema } from "../schema/schema.ts";
import { Call, currentCall } from "./call.ts";
import { ALREADY_CONNECTED, prismaObstacle } from "./cancel.ts";
import type { AdapterFactory } from "./driver-adapter.ts";
import { GAPS } from "./gaps.ts";
import { isPrismaRuntime } from "./runtime-files.ts";

const LANGUAGES: Record<string, Language | undefined> = { postgres: SQL.postgres, mysql: SQL.mysql };

/** One Prisma client or one driver adapter, as queryd observes it. */
export class ObservedPrisma {
  /** The instrumented adapter underneath, whose instances this one took over. */
  readonly base: ObservedPrisma | undefined;
  readonly observed: ObservedClient = observedClientOf(this);
  readonly language: Language;
  /** Unknown to an adapter alone. */
  schema: Schema | undefined;
  /** Of the connection that was used last, since an instrumented adapter may serve several clients. */
  sideConnection: PlanPool | undefined;
  /** Its name, once a pool that tells it has connected. */
  database: string | undefined;
  /** A raw BEGIN went to some connection of a pool, so a lone statement may or may not be in a transaction. */
  hasStrayTransaction = false;
  /** Some instance has `guards.timeoutMs`, here or on a client above. */
  hasTimeouts: boolean;
  /** The connection was opened with time limits in mind. */
  isLimited = false;
  /** The extension is there, but cannot follow this version's calls. */
  hasUnknownDispatch = false;
  /** It is a read replica, and shares this with the others of its primary. */
  replicaSet: object | undefined;
  /** The line of the primary's call, while that is being rerouted to this client. */
  reroutedStack: StackMark | undefined;
  readonly #adapter: Adapter;

  constructor(factory: AdapterFactory | undefined, base?: ObservedPrisma, schema?: Schema) {
    const provider = factory?.provider ?? "postgres";
    this.hasTimeouts = base?.hasTimeouts ?? false;
    this.language = LANGUAGES[provider] ?? SQL.sqlite;
    this.schema = schema;
    this.base = base;
    if (base) this.observed.include(base.observed);
    // The instances taken over still ask the base for their fixes.
    if (base) base.schema ??= schema;
    if (provider === "sqlserver") this.observed.noteGap(GAPS.sqlServer);

    const blindness = (): string | false => this.#blindness();
    const database = (): string | undefined => this.database ?? base?.database;
    const replicaSet = (): object | undefined => this.replicaSet;
    this.#adapter = {
      source: "prisma",
      language: this.language,
      layer: "orm",
      uncancellable: prismaObstacle(factory),
      wordFix: (problem) => this.schema && wordFix(problem, this.schema),
      referentOf: (table, column) => this.schema?.referentOf(table, column),
      diagnoseSprawl: (sketch, { dialect }) => diagnoseSprawl(sketch, dialect),
      modelReadBy: ({ operation, statement }) =>
        operation?.startsWith("find") ? this.schema?.modelOfTables(statement.tables)?.name : undefined,
      plans: () => this.#lender,
      noPlans: GAPS.noPlans,
      get database(): string | undefined {
        return database();
      },
      get replicaSet(): object | undefined {
        return replicaSet();
      },
      get blindToTransactions(): string | false {
        return blindness();
      },
    };
  }

  add(queryd: Queryd): void {
    if (!observeClient(this, queryd, this.#adapter).needs.cancels) return;
    this.hasTimeouts = true;
    if (this.base) this.base.hasTimeouts = true;
    if (this.#lender && !(this.base ?? this).isLimited) noteNoTimeouts(this.observed, ALREADY_CONNECTED);
  }

  /** The call being dispatched on this connection. Another client's call is never borrowed. */
  currentCall(): Call {
    const call = currentCall();
    if (call?.owner === this) return call;
    // An instrumented adapter may also serve a client with no extension, which a callback of this call may use.
    if (call?.owner.base === this && call.asyncContext === currentAsyncContext()) return call;
    if (!this.hasUnknownDispatch) this.observed.noteGap(GAPS.adapterAlone);
    return new Call(this, this.observed.markCall("statement", this.currentCall, isPrismaRuntime));
  }

  get #lender(): PlanPool | undefined {
    return this.sideConnection ?? this.base?.sideConnection;
  }

  #blindness(): string | false {
    if (!this.#lender) return GAPS.noCommits;
    return this.hasStrayTransaction || this.base?.hasStrayTransaction ? GAPS.rawTransaction : false;
  }
}
