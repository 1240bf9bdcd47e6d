import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import { toRecord } from "../../capture/to-record.ts";
import type { CommitListener, TransactionAdapter } from "../../connections/commit-listener.ts";
import type { Writes } from "../../connections/writes.ts";
import type { Commit } from "../../records/commit.ts";
import type { AsyncContext } from "../../scope/async-context.ts";
import type { Dispatcher } from "../../sinks/dispatcher.ts";
import type { Statement } from "../../statement/statement.ts";
import type { Feature } from "../feature.ts";
import { Reminders } from "./reminders.ts";

const NO_COMMITS =
  "`onCommit` is not called for a wrapped function, which shows no transactions. Use an ORM's or a driver's adapter.";

/** Feeds `onCommit`. It is never off, since a sink may subscribe at any time. */
export const commits: Feature = {
  checks: {},
  create(_options, { sinks, connections }) {
    connections.commitListeners.push(new CommitFeed(sinks));
    return undefined;
  },
};

class CommitFeed implements CommitListener {
  readonly #sinks: Dispatcher;
  readonly #reminders = new Reminders();

  constructor(sinks: Dispatcher) {
    this.#sinks = sinks;
  }

  /** It has committed by itself, if its adapter could have seen otherwise. */
  onLoneWrite(execution: Execution, live: LiveData): void {
    if (!this.#sinks.wants.onCommit) return;
    const { blindToTransactions = NO_COMMITS }: TransactionAdapter = live.timer.adapter;
    if (blindToTransactions === false) this.onWrite(execution.statement, execution, live);
    else live.timer.recorder.coverage.warnOnce(blindToTransactions);
  }

  onTransaction(writes: Writes, _execution: Execution, live: LiveData): void {
    if (!this.#sinks.wants.onCommit) return;
    // A text of several writes is one record.
    const queries = [...new Set(writes.executions)].map((write) => toRecord(write));
    const commit: Commit = { tables: writes.tables, queries };
    if (writes.count > writes.executions.length) commit.droppedQueries = writes.count - writes.executions.length;
    if (writes.isUncertain) commit.uncertain = true;
    this.#publish(commit, live);
  }

  onWrite(part: Statement, execution: Execution, live: LiveData): void {
    if (this.#sinks.wants.onCommit) this.#publish({ tables: part.written, queries: [toRecord(execution)] }, live);
  }

  #publish(commit: Commit, { asyncContext, fate }: LiveData): void {
    if (fate === undefined || fate === "failed") this.#sinks.emit("onCommit", commit, asyncContext);
    else if (typeof fate === "string") this.#publishUncertain(commit, asyncContext);
    else {
      void fate.then((answer) => {
        if (answer === "succeeded") this.#sinks.emit("onCommit", commit, asyncContext);
        else if (answer === "lost") this.#publishUncertain(commit, asyncContext);
      });
    }
  }

  #publishUncertain(commit: Commit, asyncContext: AsyncContext): void {
    this.#sinks.emit("onCommit", { ...commit, uncertain: true }, asyncContext);
    if (!asyncContext.inCallback) for (const table of commit.tables) this.#remindOf(table);
  }

  #remindOf(table: string): void {
    const remind = (): void => this.#sinks.emit("onCommit", { tables: [table], queries: [], uncertain: true });
    if (!this.#reminders.start(table, remind)) this.#sinks.droppedCount++;
  }
}
