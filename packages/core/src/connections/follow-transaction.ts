import type { Execution } from "../capture/execution.ts";
import type { LiveData } from "../capture/live-data.ts";
import { type QueryError, TIMEOUT_CODE } from "../records/query-error.ts";
import type { Statement } from "../statement/statement.ts";
import type { Connection } from "./connection.ts";
import { type Control, controlsOf } from "./controls.ts";
import { Holder } from "./holder.ts";
import { Transaction } from "./transaction.ts";
import type { Writes } from "./writes.ts";

const SQLSTATE = /^[0-9A-Z]{5}$/;
const DEADLOCK_IN_MYSQL = /^(?:ER_LOCK_DEADLOCK|1213|40001)$/;
const CONNECTION_LOST = /^(?:57P0[12]|25P03|0800[036])$/;
const BEGIN: Control = { does: "begin" };
const COMMIT: Control = { does: "commit", chains: false };

/** Does to our picture of a connection's transaction what a settled statement did to the server's. */
export function followTransaction(connection: Connection, execution: Execution, live: LiveData): void {
  const { statement, error } = execution;
  const { transaction } = connection;
  if (error === undefined) connection.lostTransaction = undefined;
  if (transaction !== undefined) transaction.statementCount += statement.kind === "transaction" ? 0 : 1;
  else if (!statement.writes && !statement.multiple && statement.kind !== "transaction" && statement.kind !== "other")
    return;

  const controls = controlsOf(statement, live.text);
  if (error === undefined) followSuccess(connection, controls, execution, live);
  else if (live.fate === "failed") followFailure(connection, controls, error, execution, live);
  else if (live.fate === "lost") followLoss(connection, controls, execution, live);
  else if (live.fate !== "unsent") followAbandoned(connection, controls, execution, live);
}

function followSuccess(
  connection: Connection,
  controls: readonly Control[],
  execution: Execution,
  live: LiveData,
): void {
  if (connection.transaction === undefined && connection.autocommits && controls.every(({ does }) => does === "work"))
    keepWrite(connection, execution.statement, execution, live);
  else if (execution.statement.multiple && execution.statement.dialect === "postgres")
    followScript(connection, controls, execution, live);
  else for (const control of controls) follow(connection, control, execution, live);
}

/** The server goes on with it, so it counts as a success until an answer says otherwise. The feed waits for that. */
function followAbandoned(
  connection: Connection,
  controls: readonly Control[],
  execution: Execution,
  live: LiveData,
): void {
  const wasAborted = connection.transaction?.isAborted === true;
  followSuccess(connection, controls, execution, live);
  const { transaction } = connection;
  if (transaction === undefined) return;
  if (wasAborted && controls[0]?.does === "work") transaction.isAborted = true;
  if (typeof live.fate !== "object") transaction.writes.isUncertain = true;
  else {
    void live.fate.then((answer) => {
      if (answer === "failed") transaction.isAborted = true;
    });
  }
}

/** An open transaction goes with its connection, but the statement may have been the one that commits. */
function followLoss(connection: Connection, controls: readonly Control[], execution: Execution, live: LiveData): void {
  connection.transaction ??= connection.lostTransaction;
  connection.lostTransaction = undefined;
  followAbandoned(connection, controls, execution, live);
  connection.lose();
}

/** Postgres runs the statements of one text in a transaction of its own, which a BEGIN among them takes over. */
function followScript(
  connection: Connection,
  controls: readonly Control[],
  execution: Execution,
  live: LiveData,
): void {
  let isImplicit = false;
  for (const control of controls) {
    if (control.does === "work" && connection.transaction === undefined) {
      follow(connection, BEGIN, execution, live);
      isImplicit = true;
    } else if (control.does === "begin" || "chains" in control) {
      isImplicit = false;
    }
    follow(connection, control, execution, live);
  }
  if (isImplicit) follow(connection, COMMIT, execution, live);
}

function follow(connection: Connection, control: Control, execution: Execution, live: LiveData): void {
  const { dialect } = execution.statement;
  const open = (isSavepoint = false): void => {
    connection.transaction ??= new Transaction(openerOf(connection, execution, live), isSavepoint);
  };
  const commit = (): void => {
    const { transaction } = connection;
    connection.transaction = undefined;
    if (transaction?.isAborted === false) keepWrites(connection, transaction.writes, execution, live);
  };

  switch (control.does) {
    case "begin":
      if (dialect === "mysql") commit();
      open();
      break;
    case "commit":
    case "rollback":
      if (control.does === "commit") commit();
      connection.transaction = undefined;
      if (control.chains) open();
      break;
    case "save":
      if (dialect === "sqlite" || !connection.autocommits) open(dialect === "sqlite");
      connection.transaction?.writes.save(control.name, dialect === "mysql");
      break;
    case "release":
      connection.transaction?.writes.release(control.name);
      if (connection.transaction?.isSavepoint && !connection.transaction.writes.hasSavepoints) commit();
      break;
    case "rollBackTo":
      connection.transaction?.writes.rollBackTo(control.name);
      break;
    case "setAutocommit":
      if (control.isOn && !connection.autocommits) commit();
      connection.autocommits = control.isOn;
      break;
    case "work":
      if (control.commitsImplicitly) commit();
      else if (control.statement.writes && !connection.autocommits) open();
      if (connection.transaction === undefined) keepWrite(connection, control.statement, execution, live);
      else if (control.statement.writes) connection.transaction.writes.add(execution, control.statement.written);
  }
  // An aborted transaction accepts nothing but a rollback, so whatever succeeded has left it sound.
  if (connection.transaction !== undefined) connection.transaction.isAborted = false;
}

function followFailure(
  connection: Connection,
  controls: readonly Control[],
  { code = "", message }: QueryError,
  execution: Execution,
  live: LiveData,
): void {
  const [first] = controls;
  const { dialect, sql } = execution.statement;
  if (first?.does === "work" && first.commitsImplicitly && !/PARSE_ERROR|^1064$/.test(code)) {
    follow(connection, COMMIT, execution, live);
  }
  // Which statement of a text failed is not known, but it is seldom the BEGIN.
  if (first?.does === "begin" && controls.length > 1 && !/^(?:42601|1064|ER_PARSE_ERROR)$/.test(code)) {
    follow(connection, BEGIN, execution, live);
  }
  const { transaction } = connection;
  if (transaction === undefined) return;

  if (CONNECTION_LOST.test(code)) {
    // The server has said that it rolls back, whatever is still on its way to it.
    transaction.isAborted = true;
    connection.lose();
  } else if (first?.does === "commit" || first?.does === "rollback") {
    // SQLite alone keeps a transaction whose COMMIT failed, so that it can be tried again.
    const mayRetry = dialect === "sqlite" && first.does === "commit" && !message.includes("no transaction");
    if (!mayRetry) connection.transaction = undefined;
  } else if (dialect === "postgres") {
    // An error without a SQLSTATE came from the client, and the server knows nothing of it.
    transaction.isAborted ||= SQLSTATE.test(code) || code === TIMEOUT_CODE;
  } else if (dialect === "mysql" ? DEADLOCK_IN_MYSQL.test(code) : /^\w+ OR ROLLBACK\b/i.test(sql)) {
    connection.transaction = undefined;
  }
}

function openerOf({ holder }: Connection, execution: Execution, live: LiveData): Holder {
  return new Holder(live.asyncContext, live.stack, execution.startedAt, holder?.stack);
}

export function keepWrites({ pool }: Connection, writes: Writes, execution: Execution, live: LiveData): void {
  if (writes.count > 0)
    for (const listener of pool.owner.commitListeners) listener.onTransaction(writes, execution, live);
}

function keepWrite({ pool }: Connection, part: Statement, execution: Execution, live: LiveData): void {
  if (part.writes) for (const listener of pool.owner.commitListeners) listener.onWrite(part, execution, live);
}
