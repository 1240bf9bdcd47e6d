interface EntryPoint {
  values: string[];
  types: string[];
  /** The only packages that its code and declarations may import. */
  peers: string[];
}

/** All that the package exports. A name added here is kept for good. */
export const publicApi: Record<string, EntryPoint> = {
  index: {
    values: [
      "allowUnsafe",
      "analyzeSQL",
      "createQueryd",
      "formatSQL",
      "getDbContext",
      "highlightSQL",
      "loggerSink",
      "minifySQL",
      "runWithDbContext",
      "setRoute",
      "step",
      "trace",
      "wrapQueryFn",
      "wrapTaggedTemplate",
    ],
    types: [
      "Callsite",
      "Commit",
      "DbContext",
      "Dialect",
      "Finding",
      "LoggerSinkOptions",
      "PlanNode",
      "QueryPlan",
      "QueryRecord",
      "Queryd",
      "QuerydOptions",
      "RouteSummary",
      "SQLAnalysis",
      "ScopeReport",
      "Sink",
      "Snapshot",
      "Started",
      "StatementKind",
      "StatementSummary",
      "Summary",
    ],
    peers: [],
  },
  prisma: {
    values: ["createQuerydExtension", "instrumentAdapter", "querydExtension"],
    types: ["QuerydExtension"],
    peers: ["@prisma/client"],
  },
  kysely: {
    values: ["createDebugPlugin", "debugPlugin", "instrumentDialect", "withDebug"],
    types: ["DebugPlugin", "DebugPluginSettings", "Profiled"],
    peers: ["kysely"],
  },
  otel: { values: ["otelSink"], types: ["OtelSinkOptions"], peers: ["@opentelemetry/api"] },
  prometheus: { values: ["prometheusSink"], types: ["PrometheusSinkOptions"], peers: ["prom-client"] },
  pg: { values: ["instrumentPg"], types: ["DriverSettings"], peers: [] },
  sentry: { values: ["sentrySink"], types: [], peers: [] },
  postgres: {
    values: ["instrumentPostgres"],
    types: ["DriverSettings"],
    peers: [],
  },
  http: {
    values: [
      "expressContext",
      "fastifyContext",
      "graphqlContext",
      "honoContext",
      "koaContext",
      "trpcContext",
      "withRequestContext",
    ],
    types: ["RequestContextOptions"],
    peers: [],
  },
  next: { values: ["register"], types: [], peers: [] },
  report: {
    values: ["createDashboard", "createFetchDashboard", "mergeSnapshots", "renderReport", "toTraceEvents"],
    types: ["Dashboard", "DashboardOptions", "TraceFile"],
    peers: [],
  },
  vitest: { values: [], types: [], peers: [] },
  jest: { values: [], types: [], peers: [] },
  "node-test": { values: [], types: [], peers: [] },
  testing: {
    values: ["assertNoFindings", "assertQueryBudget", "matchers"],
    types: ["FindingFilter", "QueryBudget", "QuerydMatchers"],
    peers: [],
  },
};
