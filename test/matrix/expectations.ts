import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Finding, QueryPlan, QueryRecord } from "queryd";
import { expect } from "vitest";
import type { Library } from "./install.ts";

/** What app/scenario.mjs prints for one hook. */
interface Seen {
  answers: string[][];
  records: QueryRecord[];
  findings: Finding[];
  plans: QueryPlan[];
  coverage: { untimed: number; gaps: string[] };
  internalErrors: string[];
}

const HOOKS = { kysely: ["plugin", "instrumentDialect", "withDebug"], prisma: ["extension", "instrumentAdapter"] };
const FIXES = { kysely: '.where("id", "in", ids)', prisma: "include: { author: true }" };
const REQUESTS = [1, 2, 3];

const authorsOf = (request: number): number[] => [0, 1, 2, 3, 4, 5].map((offset) => request * 10 + offset);
const placeOf = ({ callsite }: QueryRecord | Finding) => callsite && `${basename(callsite.file)}:${callsite.line}`;

/** A parameter shows which request really ran a statement. */
function outline(record: QueryRecord): unknown[] {
  if (record.kind === "transaction") return [record.sql.toUpperCase()];
  const table = record.tables[0]?.replace("public.", "");
  return [record.kind, table, Number(record.params?.[0]), record.rowCount, placeOf(record)];
}

export function expectScenario(library: Library, seen: Record<string, Seen>, options: { callsites: boolean }): void {
  const source = readFileSync(join(import.meta.dirname, "app", `${library}.mjs`), "utf8").split("\n");
  const lineOf = (table: string): string | undefined =>
    options.callsites ? `${library}.mjs:${source.findIndex((line) => line.endsWith(`// ${table}`)) + 1}` : undefined;

  expect(Object.keys(seen)).toEqual(HOOKS[library]);
  for (const [hook, { answers, records, findings, plans, coverage, internalErrors }] of Object.entries(seen)) {
    const isPlugin = hook === "plugin";
    expect(internalErrors, hook).toEqual([]);
    expect(answers, hook).toEqual(REQUESTS.map((request) => authorsOf(request).map((id) => `User ${id}`)));

    for (const request of REQUESTS) {
      const update = ["update", "tags", request, 1, lineOf("tags")];
      expect(records.filter(({ requestId }) => requestId === `req-${request}`).map(outline), hook).toEqual([
        ["select", "posts", request, 6, lineOf("posts")],
        ...authorsOf(request).map((id) => ["select", "users", id, 1, lineOf("users")]),
        ...(isPlugin ? [update] : [["BEGIN"], update, ["COMMIT"]]),
      ]);
    }
    const outsideRequests = records.filter(({ requestId }) => !requestId).map(({ sql }) => sql);
    expect(outsideRequests, hook).toEqual(isPlugin ? ['SELECT "name" FROM "tags" LIMIT ?'] : []);
    expect(coverage.untimed, hook).toBe(isPlugin ? 2 : 0);

    const loops = findings.filter(({ signal }) => signal === "n_plus_one");
    expect(loops, hook).toMatchObject([
      { count: 6, route: "GET /feed", fix: { code: expect.stringContaining(FIXES[library]) } },
    ]);
    expect(loops.map(placeOf), hook).toEqual([lineOf("users")]);

    if (isPlugin) continue;
    const gaps = options.callsites ? [] : [expect.stringContaining("its source map is missing")];
    expect(coverage.gaps, hook).toEqual(gaps);
    const plan = plans.find(({ fingerprint }) => fingerprint === loops[0]?.fingerprint);
    expect(JSON.stringify(plan?.root), hook).toContain('"table":"users"');
  }
}
