import { highlightSQL } from "../sql/highlight-sql.ts";
import { inert } from "../text/terminal.ts";
import type { LogEntry } from "./log-entry.ts";

/** The console, a pino or winston logger, or anything else whose three methods take a line of text. */
export interface Logger {
  info(line: string): unknown;
  warn(line: string): unknown;
  error(line: string): unknown;
}

export interface LogWriter {
  write(entry: LogEntry): unknown;
  flush(): Promise<void>;
}

interface StructuredLogger extends Record<LogEntry["level"], (fields: object, message?: string) => unknown> {
  flush(done: (error?: Error) => void): void;
}

const PINO_MARK = Symbol.for("pino.serializers");
const BARE_VALUE = /^[\w./:@-]+$/;

/** Each logger takes fields in its own way, and loses them or prints several lines if given another's. */
export function writerFor(logger: Logger): LogWriter {
  const structured = logger as unknown as StructuredLogger;
  if (PINO_MARK in logger) {
    return {
      write: (entry) => structured[entry.level](inertFields(entry), inert(entry.message)),
      flush: () => new Promise((resolve, reject) => structured.flush((error) => (error ? reject(error) : resolve()))),
    };
  }
  const isWinston = "transports" in logger && "levels" in logger;
  return {
    write: isWinston
      ? // Given a message and then fields, winston drops the fields if the message has a `%s` in it.
        (entry) => structured[entry.level]({ message: inert(entry.message), ...inertFields(entry) })
      : (entry) => logger[entry.level](toLine(entry, isTerminal(logger, entry))),
    flush: async () => {},
  };
}

// JSON lets some line separators through, and a custom format may print a field as it is.
function inertFields({ fields }: LogEntry): LogEntry["fields"] {
  const known: LogEntry["fields"] = {};
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) known[name] = typeof value === "string" ? inert(value) : value;
  }
  return known;
}

function isTerminal(logger: Logger, { level }: LogEntry): boolean {
  return logger === console && !process.env.NO_COLOR && (level === "info" ? process.stdout : process.stderr).isTTY;
}

/** The message is quoted like a value, so that a route or an error in it cannot pass for a field. */
function toLine({ message, fields, dialect }: LogEntry, highlights: boolean): string {
  let line = `[queryd] ${quoted(message)}`;
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    const text = String(value);
    if (name === "sql" && highlights) line += ` sql=${highlightSQL(inert(text), dialect)}`;
    else line += ` ${name}=${BARE_VALUE.test(text) ? text : quoted(text)}`;
  }
  return line;
}

function quoted(text: string): string {
  return inert(JSON.stringify(text));
}
