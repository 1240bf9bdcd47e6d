import { aBoolean, aNumber, aWholeNumber, type Check, fields, isObject, refuse } from "../../validate/checks.ts";

export interface ExplainOptions {
  /** A statement that takes this long or longer is explained. Default: `slowQueryThresholdMs`. */
  thresholdMs?: number | undefined;
  /** How long before the same statement is explained again. Default: 600,000. */
  cooldownMs?: number | undefined;
  /** Plans a minute, over all statements. Default: 10. */
  maxPerMinute?: number | undefined;
  /** The server stops any statement of queryd's after this long. Default: 2,000. */
  timeoutMs?: number | undefined;
  /** Runs plain reads a second time, for actual rows and times. Default: false. */
  analyze?: boolean | undefined;
  /** Also plans each new statement once, however fast, and reports the indexes that it will need. Default: false. */
  everyStatement?: boolean | undefined;
}

export type ExplainSettings = { readonly [Name in keyof ExplainOptions]-?: NonNullable<ExplainOptions[Name]> };

const checkFields = fields({
  thresholdMs: aNumber(0),
  cooldownMs: aNumber(0),
  maxPerMinute: aNumber(0),
  // To a server, 0 means no limit.
  timeoutMs: aWholeNumber(1, 3_600_000),
  analyze: aBoolean,
  everyStatement: aBoolean,
});

export const someExplainOptions: Check = (value, name) => {
  if (typeof value === "boolean") return;
  if (!isObject(value)) refuse(value, name, "true, false or an object such as { thresholdMs }");
  checkFields(value, name);
};

export function toExplainSettings(
  option: boolean | ExplainOptions | undefined,
  slowMs: number,
): ExplainSettings | undefined {
  if (!option) return undefined;
  const given = option === true ? {} : option;
  const { thresholdMs = slowMs, cooldownMs = 600_000, maxPerMinute = 10, timeoutMs = 2000, analyze = false } = given;
  return { thresholdMs, cooldownMs, maxPerMinute, timeoutMs, analyze, everyStatement: given.everyStatement ?? false };
}
