import {
  callersOf,
  clip,
  duration,
  type Finding,
  inert,
  locationOf,
  plural,
  printPlan,
  type QueryPlan,
  routesOf,
  type Screen,
  withoutUndefined,
} from "@queryd/core";
import { issueOf } from "./issue.ts";
import type { SentryEvent } from "./sdk.ts";

const LEVELS = { critical: "error", warning: "warning", info: "info" } as const;
/** Sentry discards a longer tag, or one with a line break. */
const MAX_TAG_LENGTH = 200;
const MAX_TEXT_LENGTH = 4000;
const MAX_NAMED_ROUTES = 10;
/** Sentry cuts a longer message. */
const MAX_MESSAGE_LENGTH = 8192;
/** The words for which Sentry's server, by default, blanks a whole value of a context. */
const SCRUBBED = /passw(?:or)?d|secret|api_?key|auth|credentials|mysql_pwd|private_?key|token|bearer/i;
const REPEATED_FIELDS = ["callsite", "dependency", "callers", "routes", "fix", "fixSql", "fixCode", "sql", "plan"];
const PLAIN_SCREEN: Screen = { width: 160, paint: (_colour, text) => text };

export function toEvent(finding: Finding, heldBack: number, plan: QueryPlan | undefined): SentryEvent {
  const { signal, route, callsite, fix, sql, occurrences = 1, lostMs = 0 } = finding;
  // The first line is the issue's title. The second keeps Sentry from discarding a repeat as a duplicate.
  const tally = `Seen ${plural(occurrences, "time")}, ${duration(lostMs)} lost${plan ? ", plan attached" : ""}`;
  const context = withoutUndefined({
    sql: sql && clip(sql, MAX_TEXT_LENGTH),
    callsite: callsite && locationOf(callsite),
    dependency: callsite?.dependency,
    callers: callersOf(finding),
    routes: routesOf(finding, MAX_NAMED_ROUTES),
    durationMs: finding.durationMs,
    count: finding.count,
    occurrences,
    heldBack,
    fix: fix.summary,
    fixCode: fix.code,
    fixSql: fix.sql,
    plan: plan && clip(printPlan(plan, PLAIN_SCREEN), MAX_TEXT_LENGTH),
  });
  return withoutUndefined({
    message: clip([inert(finding.message), tally, ...blankedIn(context)].join("\n"), MAX_MESSAGE_LENGTH),
    level: LEVELS[finding.severity],
    logger: "queryd",
    fingerprint: issueOf(finding),
    transaction: toTag(route),
    tags: withoutUndefined({
      "queryd.signal": toTag(signal),
      "queryd.fingerprint": toTag(finding.fingerprint),
      "queryd.route": toTag(route),
      "queryd.request_id": toTag(finding.requestId),
      "queryd.db": toTag(finding.dbName),
    }),
    // Flat, since Sentry cuts an event off three levels down.
    contexts: {
      queryd: context,
    },
  });
}

/** A name such as `author_id` is enough to lose a field. These hold no value, so the message repeats them. */
function blankedIn(context: Record<string, unknown>): string[] {
  return REPEATED_FIELDS.flatMap((name) => {
    const text = context[name];
    return typeof text === "string" && SCRUBBED.test(text) ? `\n${name}: ${text}` : [];
  });
}

function toTag(text: string | undefined): string | undefined {
  return text ? clip(inert(text), MAX_TAG_LENGTH) : undefined;
}
