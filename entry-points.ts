/** Each entry point of the package, and the source file that it is built from. */
export const entryPoints: Record<string, string> = {
  index: "packages/core/src/public.ts",
  prisma: "packages/prisma/src/index.ts",
  kysely: "packages/kysely/src/index.ts",
  otel: "packages/exporters/src/otel/index.ts",
  prometheus: "packages/exporters/src/prometheus/index.ts",
  pg: "packages/drivers/src/pg/index.ts",
  sentry: "packages/exporters/src/sentry/index.ts",
  postgres: "packages/drivers/src/postgres/index.ts",
  http: "packages/http/src/index.ts",
  next: "packages/http/src/next/index.ts",
  report: "packages/report/src/index.ts",
  testing: "packages/testing/src/index.ts",
  vitest: "packages/testing/src/runners/vitest.ts",
  jest: "packages/testing/src/runners/jest.ts",
  "node-test": "packages/testing/src/runners/node-test.ts",
};

const inCore = (...files: string[]): string[] => files.map((file) => `packages/core/src/${file}.ts`);

/**
 * The parts of the build that are loaded when first needed, each with the files that lead into it. A part is loaded when
 * a function of those files is first called, and holds whatever only they import. `a/b` is called only from within `a`.
 */
export const lazyParts: Record<string, string[]> = {
  instance: inCore(
    "instance/assemble",
    "instance/all-features",
    "instance/shared-instances",
    "features/budgets/measure",
    "features/signals/signals",
    "features/signals/slow-query",
    "connections/controls",
    "findings/ignore-comments",
    "print/print-finding",
    "print/print-plan",
    "print/print-summary",
    "privacy/capture-params",
    "privacy/scrub-error",
    "profile/summary",
    "profile/take-snapshot",
    "sql/analysis",
    "sql/format-sql",
    "sql/highlight-sql",
    "sql/minify-sql",
    "sql/language/outline",
    "sql/tree/clauses",
    "sql/tree/phrase",
    "sql/tree/tree",
    "text/abbreviate-sql",
  ),
  "instance/guards": inCore("features/guards/examiner"),
  "instance/plans": inCore(
    "features/explain/take-plan",
    "features/signals/advice/advise",
    "features/signals/advice/joined-lists",
  ),
  snapshots: inCore("snapshot/read-snapshot", "snapshot/read-baseline", "snapshot/merge-snapshots"),
  timeline: inCore("timeline/print-timeline", "timeline/trace-events"),
  page: ["packages/report/src/document/page-bundle.ts"],
  "prisma-fixes": ["packages/prisma/src/fixes/word-fix.ts"],
  "kysely-fixes": ["packages/kysely/src/fixes/rewrite-loop.ts", "packages/kysely/src/fixes/create-index.ts"],
};
