export { mergeSnapshots, type TraceFile, toTraceEvents } from "@queryd/core";
export { createDashboard, type Dashboard, type DashboardOptions } from "./dashboard/create-dashboard.ts";
export { createFetchDashboard } from "./dashboard/create-fetch-dashboard.ts";
export { renderReport } from "./document/render-report.ts";
