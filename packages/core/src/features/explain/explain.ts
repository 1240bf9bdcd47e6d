import type { Feature } from "../feature.ts";
import { type ExplainOptions, someExplainOptions, toExplainSettings } from "./explain-options.ts";
import { Explainer } from "./explainer.ts";

export interface ExplainOption {
  /** Asks the database for the plans of slow statements, and advises on them. Default: false. */
  explain?: boolean | ExplainOptions | undefined;
}

export const explain: Feature<ExplainOption> = {
  checks: { explain: someExplainOptions },
  create(options, services) {
    const settings = toExplainSettings(options.explain, services.settings.slowQueryThresholdMs);
    if (settings) services.profile.explainThresholdMs = Math.min(settings.thresholdMs, Number.MAX_SAFE_INTEGER);
    return settings && new Explainer(services, settings);
  },
};
