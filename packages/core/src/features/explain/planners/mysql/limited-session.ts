import type { Session, Values } from "../../../../plans/session.ts";
import { Lexer } from "../../../../sql/lexer.ts";
import { levelsOf } from "../../../../sql/tree/phrase.ts";
import { Tree } from "../../../../sql/tree/tree.ts";

/** A session on which the server stops each statement in time. No setting outlives its statement. */
export interface LimitedSession {
  readonly isMariaDB: boolean;
  query(sql: string, values?: Values): Promise<Record<string, unknown>[]>;
}

const DEFAULT_TIMEOUT_MS = 2000;
const VERBS = /^(?:SELECT|INSERT|REPLACE|UPDATE|DELETE)$/i;

/** These servers have no setting that is local to a transaction, so the limit is remembered here. */
const limitedSessions = new WeakMap<Session, LimitedSession>();

export async function limit(session: Session, timeoutMs: number): Promise<LimitedSession> {
  const [server] = await session.query("SELECT VERSION() AS version");
  const isMariaDB = String(server?.version).includes("MariaDB");
  const withLimit = isMariaDB ? withSetStatement : withHints;
  const limited: LimitedSession = {
    isMariaDB,
    query: (sql, values) => session.query(withLimit(sql, timeoutMs), values),
  };
  limitedSessions.set(session, limited);
  return limited;
}

/** The session under the limit that its plan was taken with. */
export async function stillLimited(session: Session): Promise<LimitedSession> {
  return limitedSessions.get(session) ?? limit(session, DEFAULT_TIMEOUT_MS);
}

/** It waits for no lock: behind an ALTER TABLE, it would only keep a connection from the application. */
function withSetStatement(sql: string, timeoutMs: number): string {
  const settings = `max_statement_time = ${timeoutMs / 1000}, lock_wait_timeout = 0, innodb_lock_wait_timeout = 0`;
  return `SET STATEMENT ${settings} FOR ${sql}`;
}

/** MySQL reads one hint comment, straight after the outermost verb. */
function withHints(sql: string, timeoutMs: number): string {
  const hints = `MAX_EXECUTION_TIME(${timeoutMs}) SET_VAR(lock_wait_timeout = 1)`;
  const verb = [...levelsOf(new Tree(new Lexer(sql, "mysql")).root)].flat().find(({ text }) => VERBS.test(text));
  if (verb === undefined) throw new Error("The statement has no place for a time limit");
  const end = verb.start + verb.text.length;
  const rest = sql.slice(end);
  const ownHints = /^\s*\/\*\+/.exec(rest);
  return `${sql.slice(0, end)} /*+ ${hints} ${ownHints ? rest.slice(ownHints[0].length) : `*/${rest}`}`;
}
