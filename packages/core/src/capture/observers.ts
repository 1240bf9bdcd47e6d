import type { Statement } from "../statement/statement.ts";
import type { Client } from "./client.ts";
import type { Execution } from "./execution.ts";
import type { LiveData } from "./live-data.ts";
import { mergeNeeds, type Needs } from "./needs.ts";
import type { Observer } from "./observer.ts";
import type { Refusal } from "./refusal.ts";
import type { ScopeRecord } from "./scope-record.ts";

type Hooks = Required<Omit<Observer<unknown>, "needs">>;
type Hook = keyof Hooks;
type Having<Name extends Hook> = Pick<Hooks, Name>;

/** An observer with one hook, and the index of its state in `LiveData.states`. */
interface Entry<Name extends Hook> {
  readonly observer: Having<Name>;
  readonly index: number;
}

/** Observers that keep no state share an index at which nothing is stored. */
const NO_STATE = 0;

/** Calls an instance's observers. Each hook on a statement's path has a list of its own, so an absent one costs nothing. */
export class Observers {
  readonly needs: Needs;
  readonly stateCount: number;
  readonly #all: readonly Entry<never>[];
  readonly #reportError: (error: unknown) => void;
  readonly #onPrepare: readonly Entry<"onPrepare">[];
  readonly #objectsTo: readonly Entry<"objectsTo">[];
  readonly #admit: readonly Entry<"admit">[];
  readonly #onStart: readonly Entry<"onStart">[];
  readonly #onSettle: readonly Entry<"onSettle">[];
  readonly #onScopeEnd: readonly Entry<"onScopeEnd">[];
  readonly #onScopeJudged: readonly Entry<"onScopeJudged">[];

  constructor(observers: readonly Observer<unknown>[], reportError: (error: unknown) => void) {
    const stateful = observers.filter(({ onPrepare, onStart }) => onPrepare ?? onStart);
    this.needs = mergeNeeds(observers.map(({ needs }) => needs));
    this.stateCount = NO_STATE + 1 + stateful.length;
    this.#all = observers.map((observer) => ({ observer, index: NO_STATE + 1 + stateful.indexOf(observer) }));
    this.#reportError = reportError;
    this.#onPrepare = this.#having("onPrepare");
    this.#objectsTo = this.#having("objectsTo");
    this.#admit = this.#having("admit");
    this.#onStart = this.#having("onStart");
    this.#onSettle = this.#having("onSettle");
    this.#onScopeEnd = this.#having("onScopeEnd");
    this.#onScopeJudged = this.#having("onScopeJudged");
  }

  onClient(client: Client): void {
    for (const { observer } of this.#having("onClient")) observer.onClient(client);
  }

  onPrepare(execution: Execution, live: LiveData): void {
    for (const { observer, index } of this.#onPrepare) {
      try {
        live.states[index] = observer.onPrepare(execution, live);
      } catch (error) {
        this.#reportError(error);
      }
    }
  }

  objectTo(statement: Statement, live: LiveData): boolean {
    try {
      return this.#objectsTo.some(({ observer }) => observer.objectsTo(statement, live));
    } catch {
      // `admit` meets the same fault, and reports it.
      return true;
    }
  }

  admit(execution: Execution, live: LiveData): Refusal | undefined {
    for (const { observer } of this.#admit) {
      try {
        const refusal = observer.admit(execution, live);
        if (refusal !== undefined) return refusal;
      } catch (error) {
        this.#reportError(error);
      }
    }
    return undefined;
  }

  onStart(execution: Execution, live: LiveData): void {
    for (const { observer, index } of this.#onStart) {
      try {
        live.states[index] = observer.onStart(execution, live, live.states[index]);
      } catch (error) {
        this.#reportError(error);
      }
    }
  }

  timeLimitOf(execution: Execution, live: LiveData): number {
    return Math.min(...this.ask("timeLimitOf", execution, live));
  }

  onSettle(execution: Execution, live: LiveData): void {
    for (const { observer, index } of this.#onSettle) {
      try {
        observer.onSettle(execution, live, live.states[index]);
      } catch (error) {
        this.#reportError(error);
      }
    }
  }

  onDiscard(execution: Execution, live: LiveData): void {
    this.#each(this.#having("onDiscard"), (observer, index) => observer.onDiscard(execution, live, live.states[index]));
  }

  onScopeEnd(record: ScopeRecord): void {
    this.#each(this.#onScopeEnd, (observer) => observer.onScopeEnd(record));
    if (record.queryCount > 0) this.#each(this.#onScopeJudged, (observer) => observer.onScopeJudged(record));
  }

  /** Calls a hook that is off the hot path, and gives what each observer answered. */
  ask<Name extends Hook>(hook: Name, ...args: Parameters<Hooks[Name]>): ReturnType<Hooks[Name]>[] {
    const answers: ReturnType<Hooks[Name]>[] = [];
    this.#each(this.#having(hook), (observer) =>
      answers.push(Reflect.apply(observer[hook] as CallableFunction, observer, args)),
    );
    return answers;
  }

  #having<Name extends Hook>(hook: Name): Entry<Name>[] {
    return this.#all.filter((entry): entry is Entry<Name> => Reflect.get(entry.observer, hook) !== undefined);
  }

  #each<Name extends Hook>(
    entries: readonly Entry<Name>[],
    call: (observer: Having<Name>, index: number) => void,
  ): void {
    for (const { observer, index } of entries) {
      try {
        call(observer, index);
      } catch (error) {
        this.#reportError(error);
      }
    }
  }
}
