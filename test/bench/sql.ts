// The analysis of a text never seen before, beside PostgreSQL's own parser, and of very large texts at three sizes.
// Then what guards.requireWhere adds to the analysis of a very large write.
import { createRequire } from "node:module";
import { analyzeSQL, createQueryd, type Dialect, wrapQueryFn } from "queryd";
import { measure, quantile, show, type Variant, verdict } from "./rounds.ts";

interface PostgresParser {
  loadModule(): Promise<void>;
  normalizeSync(text: string): string;
  fingerprintSync(text: string): string;
}

const parser: PostgresParser = createRequire(new URL("../../packages/core/", import.meta.url))("libpg-query");
await parser.loadModule();

const MIN_SPEED_UP = 3;
const LIMIT_MS = 500;
/** Linear growth is 4 and quadratic is 16. The slack is for the noise of a shared machine. */
const MAX_GROWTH_AT_4X = 6;
const RUNS = 5;

/** Flat, as a text from a driver is: otherwise the first reader would pay for joining it. */
const flat = (text: string): string => Buffer.from(text).toString();

// Many more than the cache holds, so that cycling through them never hits it.
const selects = Array.from({ length: 20_000 }, (_, id) =>
  flat(
    "SELECT u.id, u.name, u.email, count(p.id) AS posts FROM users u LEFT JOIN posts p ON p.author_id = u.id " +
      `WHERE u.created_at > '2024-01-01' AND u.status IN ('active', 'trial', 'paused') AND u.org_id = ${id} ` +
      "GROUP BY u.id, u.name, u.email HAVING count(p.id) > 5 ORDER BY posts DESC LIMIT 20 OFFSET 40",
  ),
);

function cycling(texts: readonly string[], perRound: number, use: (text: string) => unknown): Variant {
  let next = 0;
  return () => {
    const start = performance.now();
    for (let count = 0; count < perRound; count++) use(texts[next++ % texts.length] as string);
    return ((performance.now() - start) * 1000) / perRound;
  };
}

const { hit, miss, libpgQuery } = await measure({
  hit: cycling(
    selects.slice(0, 20).map((text) => flat(`${text};`)),
    20_000,
    (text) => analyzeSQL(text),
  ),
  miss: cycling(selects, 2000, (text) => analyzeSQL(text)),
  libpgQuery: cycling(selects, 400, (text) => [parser.normalizeSync(text), parser.fingerprintSync(text)]),
});
const speedUp = libpgQuery.medianUs / miss.medianUs;
console.log(`A select of ${selects[0]?.length} bytes`);
console.log(`  analyzeSQL, cached                   ${show(hit)}`);
console.log(`  analyzeSQL, never seen               ${show(miss)}`);
console.log(`  libpg-query normalize + fingerprint  ${show(libpgQuery)}`);
console.log(`  ${speedUp.toFixed(1)} times as fast; at least ${MIN_SPEED_UP}: ${verdict(speedUp >= MIN_SPEED_UP)}\n`);

const MILLION = 1_000_000;
const rows = (count: number): string =>
  Array.from({ length: count }, (_, id) => `(${id}, 'name ${id}', NULL)`).join(", ");

const LARGE_TEXTS: [name: string, dialect: Dialect, textAt: (scale: number) => string][] = [
  ["an 8 MB literal", "postgres", (scale) => `SELECT '${"x".repeat(8 * MILLION * scale)}'`],
  ["8 MB of escaped JSON", "mysql", (scale) => `SELECT '${'{\\"a\\":1'.repeat(MILLION * scale)}'`],
  ["a million opening parentheses", "postgres", (scale) => `SELECT ${"(".repeat(MILLION * scale)}`],
  ["a million-row INSERT", "postgres", (scale) => `INSERT INTO t (a, b, c) VALUES ${rows(MILLION * scale)}`],
];

function medianMs(text: string, dialect: Dialect): number {
  const durationsMs = Array.from({ length: RUNS }, () => {
    globalThis.gc?.();
    const start = performance.now();
    analyzeSQL(text, dialect);
    return performance.now() - start;
  });
  return quantile(durationsMs, 0.5);
}

const columns = (cells: string[]): string => cells.map((cell) => cell.padStart(9)).join("");
console.log(`${`Median of ${RUNS} runs`.padEnd(32)}${columns(["1x", "2x", "4x", "4x / 1x"])}`);
for (const [name, dialect, textAt] of LARGE_TEXTS) {
  const durationsMs = [1, 2, 4].map((scale) => medianMs(flat(textAt(scale)), dialect));
  const [baseMs = Number.NaN, , largestMs = Number.NaN] = durationsMs;
  const growth = largestMs / baseMs;
  const cells = [...durationsMs.map((ms) => `${ms.toFixed(0)} ms`), growth.toFixed(1)];
  console.log(`  ${name.padEnd(30)}${columns(cells)}  ${verdict(baseMs < LIMIT_MS && growth <= MAX_GROWTH_AT_4X)}`);
}

/** How many times the cost of analysing a text the guard may add. */
const MAX_GUARD_RATIO = 8;
const many = (count: number, separator: string, item: (id: number) => string): string =>
  Array.from({ length: count }, (_, id) => item(id)).join(separator);
const nested = (depth: number, opening: string, inside: string): string =>
  `${opening.repeat(depth)}${inside}${")".repeat(depth * (opening.split("(").length - opening.split(")").length))}`;
const WIPE = "DELETE FROM t WHERE";

// biome-ignore format: a table
const LARGE_WRITES: [name: string, dialect: Dialect, textAt: (scale: number) => string][] = [
  ["30,000 OR pairs", "postgres", (n) => `${WIPE} ${many(30_000 * n, " OR ", (id) => `(a = ${id} AND b = $${id + 1})`)}`],
  ["a 100,000-row UPDATE", "postgres", (n) => `UPDATE t SET b = v.b FROM (VALUES ${rows(100_000 * n)}) v (a, b, c) WHERE t.a = v.a`],
  ["100,000 CASE arms", "mysql", (n) => `UPDATE t SET b = CASE a ${many(100_000 * n, " ", (id) => `WHEN ${id} THEN ?`)} END WHERE a > 0`],
  ["NOT IN 100,000 values", "postgres", (n) => `${WIPE} a NOT IN (${many(100_000 * n, ", ", (id) => `$${id + 1}`)})`],
  ["IN 30,000 pairs", "postgres", (n) => `${WIPE} (a, b) IN (${many(30_000 * n, ", ", (id) => `(${id}, 'b')`)})`],
  ["30,000 optional filters", "postgres", (n) => `${WIPE} ${many(30_000 * n, " AND ", (id) => `($1 IS NULL OR a = ${id})`)}`],
  ["200,000 parentheses", "postgres", (n) => `${WIPE} ${nested(200_000 * n, "(", "a = 1")}`],
  ["a list under 200 calls", "postgres", (n) => `${WIPE} ${nested(200 * n, "a = f(", many(50_000 * n, ", ", (id) => `c${id}`))}`],
  ["a list under 20 subqueries", "postgres", (n) => `${WIPE} ${nested(20 * n, "a IN (SELECT a FROM t WHERE ", many(30_000 * n, " OR ", (id) => `a = ${id}`))}`],
  ["20,000 statements", "postgres", (n) => many(20_000 * n, "; ", (id) => `UPDATE t SET a = 1 WHERE b = ${id}`)],
  ["10,000 joins", "mysql", (n) => `UPDATE t ${many(10_000 * n, " ", (id) => `JOIN u u${id} ON u${id}.a = t.a`)} SET t.a = 1`],
];

/** The event loop's least CPU time in several runs, since the guard's cost is a difference and noise only adds. */
async function sendingMs(text: string, dialect: Dialect, requireWhere: boolean): Promise<number> {
  const queryd = createQueryd({ guards: { requireWhere }, sinks: [] });
  const send = wrapQueryFn(async (_sql: string, _params: unknown[]) => [], queryd, { dialect });
  let leastMs = Number.POSITIVE_INFINITY;
  for (let run = 0; run < RUNS; run++) {
    const start = process.threadCpuUsage();
    await send(text, [1]);
    const { user, system } = process.threadCpuUsage(start);
    leastMs = Math.min(leastMs, (user + system) / 1000);
  }
  return leastMs;
}

console.log(`\n${"guards.requireWhere".padEnd(32)}${columns(["unguarded", "adds", "ratio", "4x / 1x"])}`);
for (const [name, dialect, textAt] of LARGE_WRITES) {
  const [text, larger] = [flat(textAt(1)), flat(textAt(4))];
  const [plainMs, guardedMs] = [await sendingMs(text, dialect, false), await sendingMs(text, dialect, true)];
  const ratio = (guardedMs - plainMs) / plainMs;
  const growth = (await sendingMs(larger, dialect, true)) / guardedMs;
  const cells = [
    `${plainMs.toFixed(0)} ms`,
    `${(guardedMs - plainMs).toFixed(0)} ms`,
    ratio.toFixed(1),
    growth.toFixed(1),
  ];
  console.log(
    `  ${name.padEnd(30)}${columns(cells)}  ${verdict(ratio <= MAX_GUARD_RATIO && growth <= MAX_GROWTH_AT_4X)}`,
  );
}
