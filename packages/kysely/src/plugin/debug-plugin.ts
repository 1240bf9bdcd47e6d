import {
  DIALECTS,
  type Dialect as DialectName,
  defaultQueryd,
  fields,
  isEnabled,
  oneOf,
  type Queryd,
  type QuerydOptions,
  type QueryRecord,
  resolveQueryd,
} from "@queryd/core";
import type { KyselyPlugin } from "kysely";
import { type Profiled, profiled } from "../hooks/profiled.ts";
import { RecordingPlugin } from "./recording-plugin.ts";

export interface DebugPlugin extends KyselyPlugin, Profiled {}

export interface DebugPluginSettings {
  /**
   * The database's SQL dialect, which Kysely does not tell a plugin. Without it, statements are written as for
   * PostgreSQL, and raw SQL that any dialect would read as a value is hidden.
   */
  dialect?: DialectName;
}

const checkSettings = fields({ dialect: oneOf(...DIALECTS) });

/**
 * Creates a plugin that records each query that succeeds. Put it last: it sees only what earlier plugins have done.
 * A plugin cannot see errors, transactions or pool wait; `instrumentDialect` and `withDebug` can.
 *
 * @example
 * const plugin = createDebugPlugin({ onSlowQuery }, { dialect: "postgres" });
 * const db = new Kysely<Database>({ dialect, plugins: [plugin] });
 * plugin.getMetrics();
 */
export function createDebugPlugin(options?: QuerydOptions | Queryd, settings: DebugPluginSettings = {}): DebugPlugin {
  checkSettings(settings, "settings");
  const queryd = resolveQueryd(options);
  const plugin: KyselyPlugin = isEnabled(queryd)
    ? new RecordingPlugin(queryd, settings.dialect)
    : { transformQuery: ({ node }) => node, transformResult: async ({ result }) => result };
  return profiled(plugin, queryd);
}

let readyMade: DebugPlugin | undefined;

function defaultPlugin(): DebugPlugin {
  readyMade ??= createDebugPlugin(defaultQueryd());
  return readyMade;
}

/**
 * The plugin with default options. It shares one queryd instance with `querydExtension`.
 *
 * @example
 * const db = new Kysely<Database>({ dialect, plugins: [debugPlugin] });
 * console.log(debugPlugin.queryd.getSummary());
 */
export const debugPlugin: DebugPlugin = {
  transformQuery: (args) => defaultPlugin().transformQuery(args),
  transformResult: (args) => defaultPlugin().transformResult(args),
  getMetrics: (): QueryRecord[] => defaultPlugin().getMetrics(),
  get queryd(): Queryd {
    return defaultPlugin().queryd;
  },
};
