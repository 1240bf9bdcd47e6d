export { instrumentDialect } from "./connection/instrument-dialect.ts";
export { withDebug } from "./connection/with-debug.ts";
export type { Profiled } from "./hooks/profiled.ts";
export { createDebugPlugin, type DebugPlugin, type DebugPluginSettings, debugPlugin } from "./plugin/debug-plugin.ts";
