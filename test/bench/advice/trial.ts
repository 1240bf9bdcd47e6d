import { PrismaPg } from "@prisma/adapter-pg";
import { Kysely, PostgresDialect } from "kysely";
import type pg from "pg";
import { createQueryd, type PlanNode, type Queryd } from "queryd";
import { instrumentDialect } from "queryd/kysely";
import { createQuerydExtension } from "queryd/prisma";
import type { Case, Clients } from "./case.ts";
import { PrismaClient } from "./generated/client.ts";
import type { Store } from "./store.ts";

export interface Trial {
  /** What was advised, as `table (keys)`. */
  advised: string[];
  /** Whether the advice came with HypoPG's costs. */
  tried: boolean;
  /** With the index created as printed: whether the plan uses it, and what is advised then. */
  used?: boolean;
  advisedAfter?: string[];
  beforeMs: number;
  afterMs?: number;
}

export interface TrialOptions {
  /** The signal's threshold. */
  threshold?: number;
  /** How many runs a time is the median of. */
  timedRuns: number;
  /** Whose advice is followed. Default: `missing_index`. */
  signal?: string;
}

/** Asks for advice on a statement, follows it, and puts the database back as it was. */
export async function runTrial(pool: pg.Pool, statement: Case, options: TrialOptions): Promise<Trial> {
  const { advised, fixes, ms: beforeMs } = await observe(pool, statement, options);
  const trial = { advised, tried: fixes.some(({ summary }) => summary.includes("HypoPG")), beforeMs };
  const sql = fixes[0]?.sql;
  if (sql === undefined) return trial;

  const existing = await indexNames(pool);
  await pool.query(sql);
  const created = (await indexNames(pool)).filter((name) => !existing.includes(name));
  try {
    const after = await observe(pool, statement, options);
    const used = created.some((name) => after.indexesUsed.includes(name));
    return { ...trial, used, advisedAfter: after.advised, afterMs: after.ms };
  } finally {
    for (const [, name] of sql.matchAll(/CREATE INDEX [^"]*("[^"]+")/g)) await pool.query(`DROP INDEX ${name}`);
  }
}

async function observe(pool: pg.Pool, { run, name }: Case, options: TrialOptions) {
  const { threshold, timedRuns, signal: wanted = "missing_index" } = options;
  const roots: PlanNode[] = [];
  const queryd = createQueryd({
    sinks: [],
    explain: { thresholdMs: 0, timeoutMs: 20_000 },
    signals: { [wanted]: threshold === undefined ? {} : { threshold } },
    onPlan: ({ root }) => void roots.push(root),
  });
  const clients = connect(pool, queryd);
  // A timer of queryd's does not keep the process alive.
  const keepAlive = setInterval(() => {}, 1000);
  const times: number[] = [];
  try {
    await run(clients);
    await queryd.flush();
    while (times.length < timedRuns) {
      const start = performance.now();
      await run(clients);
      times.push(performance.now() - start);
    }
  } finally {
    clearInterval(keepAlive);
    await clients.prisma.$disconnect();
  }
  if (roots.length === 0) throw new Error(`"${name}" got no plan`);

  const findings = queryd.getFindings().filter(({ signal }) => signal === wanted);
  return {
    advised: findings.map(({ message, fix }) => targetsIn(fix.summary) || message),
    fixes: findings.map(({ fix }) => fix),
    indexesUsed: roots.flatMap(indexesIn),
    ms: times.sort((a, b) => a - b)[Math.floor(timedRuns / 2)] ?? 0,
  };
}

function targetsIn(summary: string): string {
  return Array.from(summary.matchAll(/index on (\w+ \(.*?\))(?=[.:]|, and)/g), ([, target]) => target).join(" and ");
}

function connect(pool: pg.Pool, queryd: Queryd): Clients {
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) }).$extends(createQuerydExtension(queryd));
  const db = new Kysely<Store>({ dialect: instrumentDialect(new PostgresDialect({ pool }), queryd) });
  return { prisma: prisma as unknown as PrismaClient, db };
}

function indexesIn({ index, children }: PlanNode): string[] {
  return [...(index === undefined ? [] : [index]), ...children.flatMap(indexesIn)];
}

async function indexNames(pool: pg.Pool): Promise<string[]> {
  const { rows } = await pool.query("SELECT indexname FROM pg_indexes WHERE schemaname = 'public'");
  return rows.map(({ indexname }) => indexname);
}
