import { stripTypeScriptTypes } from "node:module";
import { createQueryd, type Finding, type Fix, type Queryd, trace } from "queryd";
import { expect, it } from "vitest";
import { type Kind, type Library, resetLoans, rowsRead } from "./library.ts";

// biome-ignore lint/suspicious/noExplicitAny: it comes from source text that is compiled while the test runs
export type Row = any;

/** A client with one connection, so that the server's counts are all its own. */
export interface Subject<Client> {
  library: Library;
  client: Client;
  /** Runs `work` in a transaction. */
  transact<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  raw(client: Client, sql: string): Promise<Row[]>;
  /** What printed code may use. Inside a transaction, the root client is not among it. */
  scopeOf(client: Client, inTransaction: boolean): Record<string, unknown>;
}

export interface Case<Client> {
  signal: string;
  /** The code at fault. A read returns the data that the fix must give. */
  run(client: Client): Promise<unknown>;
  /** The variables that the fix's summary explains. */
  given?: Record<string, unknown> | ((client: Client) => Promise<Record<string, unknown>>);
  /** The text to evaluate. Default: `fix.code`. */
  printed?(fix: Fix): string | undefined;
  /** Brings the fix's result into the form of `run`'s. A case without it is a write, and the loans are compared. */
  reshape?(result: Row): unknown;
  /** What the finding's message must say. */
  says?: RegExp;
  on?: Kind[];
}

export interface Work {
  statements: number;
  rowsSent: number;
  rowsRead: number;
}

/** Index probes that a plan makes whatever the size of its tables. */
const SLACK_ROWS = 100;

export function quietQueryd(slowQueryThresholdMs = 60_000): Queryd {
  return createQueryd({
    sinks: [],
    slowQueryThresholdMs,
    signals: { event_loop_blocked: false, overfetching: { threshold: 6, minRows: 150 } },
    onInternalError: (error) => expect.soft(error).toBeUndefined(),
  });
}

/** Awaits `visit` for one item after another. */
export async function each<Item, Result>(items: readonly Item[], visit: (item: Item) => PromiseLike<Result>) {
  const results: Result[] = [];
  for (const item of items) results.push(await visit(item));
  return results;
}

export function evaluate(code: string | undefined, scope: Record<string, unknown>): Promise<Row> {
  expect(code).toBeDefined();
  const source = stripTypeScriptTypes(`(async () => await ${code})()`);
  return new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));
}

export async function measure<Client>(subject: Subject<Client>, client: Client, run: () => Promise<unknown>) {
  const readSoFar = () => rowsRead(subject.library.kind, (sql) => subject.raw(client, sql));
  const start = await readSoFar();
  const { result, report } = await trace("request", run);
  const queries = report.queries.filter(({ kind }) => kind !== "transaction");
  const work: Work = {
    statements: queries.length,
    rowsSent: queries.reduce((sum, { kind, rowCount = 0 }) => sum + (kind === "select" ? rowCount : 0), 0),
    rowsRead: (await readSoFar()) - start,
  };
  return { result, work, findings: report.findings };
}

/** One of the figures is halved at least, and neither count of rows has grown out of proportion. */
export function isLessWork(after: Work, before: Work): boolean {
  const figures = ["statements", "rowsSent", "rowsRead"] as const;
  return (
    figures.some((figure) => before[figure] > 0 && after[figure] * 2 <= before[figure]) &&
    after.rowsSent <= before.rowsSent + SLACK_ROWS &&
    after.rowsRead <= before.rowsRead * 2 + SLACK_ROWS
  );
}

export function findingOf(findings: readonly Finding[], signal: string): Finding {
  const found = findings.filter((finding) => finding.signal === signal);
  expect(found, JSON.stringify(findings.map(({ message }) => message))).toHaveLength(1);
  return found[0] as Finding;
}

/** Runs the code at fault, and then its fix as printed, which must give the same data for less work. */
async function prove<Client>(subject: Subject<Client>, example: Case<Client>, inTransaction: boolean) {
  const { signal, run, given = {}, printed = (fix) => fix.code, reshape, says = /./ } = example;
  async function attempt(work: (client: Client) => Promise<unknown>) {
    if (!reshape) await resetLoans(subject.library);
    const measured = (client: Client) => measure(subject, client, () => work(client));
    const outcome = await (inTransaction ? subject.transact(measured) : measured(subject.client));
    return { ...outcome, loans: await subject.raw(subject.client, "SELECT * FROM loans ORDER BY id") };
  }

  const before = await attempt(run);
  const { fix, message } = findingOf(before.findings, signal);
  expect(message).toMatch(says);
  const variables = typeof given === "function" ? await given(subject.client) : given;
  const code = printed(fix);
  const after = await attempt((client) => evaluate(code, { ...subject.scopeOf(client, inTransaction), ...variables }));

  if (reshape) expect(reshape(after.result), code).toEqual(before.result);
  else expect(after.loans, code).toEqual(before.loans);
  expect(isLessWork(after.work, before.work), `${code}\n${JSON.stringify([before.work, after.work])}`).toBe(true);
}

export function itProves<Client>(
  kind: Kind,
  subject: () => Subject<Client>,
  cases: Record<string, Case<Client>>,
  inTransactions = [false, true],
) {
  for (const [name, example] of Object.entries(cases).filter(([, { on }]) => on?.includes(kind) ?? true)) {
    for (const inTransaction of inTransactions) {
      it(`the fix for ${name} gives the same data for less work${inTransaction ? ", inside a transaction" : ""}`, () =>
        prove(subject(), example, inTransaction));
    }
  }
}
