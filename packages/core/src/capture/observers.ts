import type { Statement } from "../statement/statement.ts";
import type { Client } from "./client.ts";
import type { Execution } from "./execution.ts";
import { type LiveData, setStateAt, stateAt } from "./live-data.ts";
import { mergeNeeds, type Needs } from "./needs.ts";
import type { Observer } from "./observer.ts";
import type { Refusal } from "./refusal.ts";
import type { ScopeRecord } from "./scope-record.ts";

type Hooks = Required<Omit<Observer<unknown>, "needs" | "isForTraces">>;
type Hook = keyof Hooks;

/** One observer's hook, bound to it, and the index of its state in `LiveData`. */
interface Entry<Name extends Hook> {
  readonly call: Hooks[Name];
  readonly index: number;
  readonly isForTraces: boolean;
}

/** Calls an instance's observers. Each hook on a statement's path has a list of its own, so an absent one costs nothing. */
export class Observers {
  readonly needs: Needs;
  readonly #observers: readonly Observer<unknown>[];
  readonly #stateful: readonly Observer<unknown>[];
  readonly #byHook = new Map<Hook, readonly Entry<Hook>[]>();
  readonly #reportError: (error: unknown) => void;
  readonly #onPrepare: readonly Entry<"onPrepare">[];
  readonly #objectsTo: readonly Entry<"objectsTo">[];
  readonly #admit: readonly Entry<"admit">[];
  readonly #onStart: readonly Entry<"onStart">[];
  readonly #onSettle: readonly Entry<"onSettle">[];
  #onStartUntraced: readonly Entry<"onStart">[];
  readonly #onSettleUntraced: readonly Entry<"onSettle">[];
  readonly #onUnscoped: readonly Entry<"onUnscoped">[];
  readonly #onScopeEnd: readonly Entry<"onScopeEnd">[];
  readonly #onScopeJudged: readonly Entry<"onScopeJudged">[];

  constructor(observers: readonly Observer<unknown>[], reportError: (error: unknown) => void) {
    const stateful = observers.filter(({ onPrepare, onStart }) => onPrepare ?? onStart);
    this.needs = mergeNeeds(observers.map(({ needs }) => needs));
    this.#observers = observers;
    this.#stateful = stateful;
    this.#reportError = reportError;
    this.#onPrepare = this.#having("onPrepare");
    this.#objectsTo = this.#having("objectsTo");
    this.#admit = this.#having("admit");
    this.#onStart = this.#having("onStart");
    this.#onSettle = this.#having("onSettle");
    this.#onStartUntraced = notForTraces(this.#onStart);
    this.#onSettleUntraced = notForTraces(this.#onSettle);
    this.#onUnscoped = this.#having("onUnscoped");
    this.#onScopeEnd = this.#having("onScopeEnd");
    this.#onScopeJudged = this.#having("onScopeJudged");
  }

  /** While it is on, the observers that are for traces hear of every statement's start. */
  showEveryStart(isOn: boolean): void {
    this.#onStartUntraced = isOn ? this.#onStart : notForTraces(this.#onStart);
  }

  onClient(client: Client): void {
    for (const { call } of this.#having("onClient")) call(client);
  }

  onPrepare(execution: Execution, live: LiveData): void {
    for (let at = 0; at < this.#onPrepare.length; at++) {
      const { call, index } = this.#onPrepare[at] as Entry<"onPrepare">;
      try {
        setStateAt(live, index, call(execution, live));
      } catch (error) {
        this.#reportError(error);
      }
    }
  }

  objectTo(statement: Statement, live: LiveData): boolean {
    try {
      return this.#objectsTo.some(({ call }) => call(statement, live));
    } catch {
      // `admit` meets the same fault, and reports it.
      return true;
    }
  }

  admit(execution: Execution, live: LiveData): Refusal | undefined {
    if (this.#admit.length === 0) return undefined;
    for (const { call } of this.#admit) {
      try {
        const refusal = call(execution, live);
        if (refusal !== undefined) return refusal;
      } catch (error) {
        this.#reportError(error);
      }
    }
    return undefined;
  }

  onStart(execution: Execution, live: LiveData): void {
    const entries = isTraced(live) ? this.#onStart : this.#onStartUntraced;
    for (let at = 0; at < entries.length; at++) {
      const { call, index } = entries[at] as Entry<"onStart">;
      try {
        setStateAt(live, index, call(execution, live, stateAt(live, index)));
      } catch (error) {
        this.#reportError(error);
      }
    }
  }

  timeLimitOf(execution: Execution, live: LiveData): number {
    return Math.min(...this.ask("timeLimitOf", execution, live));
  }

  onSettle(execution: Execution, live: LiveData): void {
    const entries = isTraced(live) ? this.#onSettle : this.#onSettleUntraced;
    for (let at = 0; at < entries.length; at++) {
      const { call, index } = entries[at] as Entry<"onSettle">;
      try {
        call(execution, live, stateAt(live, index));
      } catch (error) {
        this.#reportError(error);
      }
    }
  }

  onUnscoped(execution: Execution, live: LiveData): void {
    for (const { call } of this.#onUnscoped) {
      try {
        call(execution, live);
      } catch (error) {
        this.#reportError(error);
      }
    }
  }

  onDiscard(execution: Execution, live: LiveData): void {
    for (const { call, index } of this.#having("onDiscard")) {
      try {
        call(execution, live, stateAt(live, index));
      } catch (error) {
        this.#reportError(error);
      }
    }
  }

  onScopeEnd(record: ScopeRecord): void {
    this.#show(this.#onScopeEnd, record);
    if (record.queryCount > 0) this.#show(this.#onScopeJudged, record);
  }

  /** Calls a hook that is off the hot path, and gives what each observer answered. */
  ask<Name extends Hook>(hook: Name, ...args: Parameters<Hooks[Name]>): ReturnType<Hooks[Name]>[] {
    const answers: ReturnType<Hooks[Name]>[] = [];
    for (const { call } of this.#having(hook)) {
      try {
        answers.push(Reflect.apply(call, undefined, args));
      } catch (error) {
        this.#reportError(error);
      }
    }
    return answers;
  }

  #show(entries: readonly Entry<"onScopeEnd" | "onScopeJudged">[], record: ScopeRecord): void {
    for (const { call } of entries) {
      try {
        call(record);
      } catch (error) {
        this.#reportError(error);
      }
    }
  }

  #having<Name extends Hook>(hook: Name): readonly Entry<Name>[] {
    const entries =
      this.#byHook.get(hook) ??
      this.#observers.flatMap((observer) => {
        const call = (observer[hook] as Hooks[Hook] | undefined)?.bind(observer);
        return call
          ? { call, index: this.#stateful.indexOf(observer), isForTraces: observer.isForTraces === true }
          : [];
      });
    this.#byHook.set(hook, entries);
    return entries as readonly Entry<Name>[];
  }
}

function notForTraces<Name extends Hook>(entries: readonly Entry<Name>[]): Entry<Name>[] {
  return entries.filter(({ isForTraces }) => !isForTraces);
}

/** A merged statement may have an owner that is. */
function isTraced({ asyncContext, sharedWith }: LiveData): boolean {
  return asyncContext.scope?.traced === true || sharedWith !== undefined;
}
