import type { Execution, Flight } from "../capture/execution.ts";
import { toRecord } from "../capture/record.ts";
import type { Commit } from "../records/commit.ts";
import type { Ambient } from "../scope/ambient.ts";
import type { Dispatcher } from "../sinks/dispatcher.ts";
import type { Statement } from "../statement/statement.ts";
import { Reminders } from "./reminders.ts";
import type { Writes } from "./writes.ts";

const reminders = new WeakMap<Dispatcher, Reminders>();

/** `execution` is the statement that committed. */
export function publishCommit(writes: Writes, execution: Execution, flight: Flight): void {
  const { sinks } = execution.probe.recorder;
  if (writes.count === 0 || !sinks.wants.onCommit) return;
  // A text of several writes is one record.
  const commit: Commit = {
    tables: writes.tables,
    queries: [...new Set(writes.executions)].map((write) => toRecord(write)),
  };
  if (writes.count > writes.executions.length) commit.droppedQueries = writes.count - writes.executions.length;
  if (writes.isUncertain) commit.uncertain = true;
  publish(commit, sinks, flight);
}

/** For a statement that succeeded outside any transaction, or for one `part` of its text. */
export function publishWrite(execution: Execution, flight: Flight, part: Statement = execution.statement): void {
  const { sinks } = execution.probe.recorder;
  if (!part.writes || !sinks.wants.onCommit) return;
  publish({ tables: part.written, queries: [toRecord(execution)] }, sinks, flight);
}

function publish(commit: Commit, sinks: Dispatcher, { ambient, fate }: Flight): void {
  if (fate === undefined || fate === "failed") sinks.emit("onCommit", commit, ambient);
  else if (typeof fate === "string") publishUncertain(commit, sinks, ambient);
  else {
    void fate.then((answer) => {
      if (answer === "succeeded") sinks.emit("onCommit", commit, ambient);
      else if (answer === "lost") publishUncertain(commit, sinks, ambient);
    });
  }
}

function publishUncertain(commit: Commit, sinks: Dispatcher, ambient: Ambient): void {
  sinks.emit("onCommit", { ...commit, uncertain: true }, ambient);
  if (!ambient.inCallback) remindOf(commit.tables, sinks);
}

function remindOf(tables: readonly string[], sinks: Dispatcher): void {
  const pending = reminders.get(sinks) ?? new Reminders();
  reminders.set(sinks, pending);
  for (const table of tables) {
    const remind = (): void => sinks.emit("onCommit", { tables: [table], queries: [], uncertain: true }, undefined);
    if (!pending.start(table, remind)) sinks.droppedCount++;
  }
}
