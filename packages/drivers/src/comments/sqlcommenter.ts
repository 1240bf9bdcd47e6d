import { type AsyncContext, aBoolean, anObject, aString, fields, isObject, refuse } from "@queryd/core";

/** The third argument of a driver's hook. */
export interface DriverSettings {
  /**
   * Ends each statement with a sqlcommenter comment that holds the scope's route, for the database's own log.
   * `tags` adds fixed ones. `requestId` adds `request_id`, which makes every request's text different.
   */
  sqlcommenter?: boolean | { tags?: Record<string, string>; requestId?: boolean } | undefined;
}

/** Gives the text to send for a statement that runs in `asyncContext`. It never throws. */
export type Commenter = (text: string, asyncContext: AsyncContext) => string;

const checkChoices = fields({
  requestId: aBoolean,
  tags(tags, name) {
    anObject(tags, name);
    for (const [key, value] of Object.entries(tags as object)) aString(value, `${name}.${key}`);
  },
});

const checkSettings = fields({
  sqlcommenter(value, name) {
    if (isObject(value)) checkChoices(value, name);
    else if (typeof value !== "boolean") refuse(value, name, "true, false or an object");
  },
});

/** Checks the settings, and gives a commenter if they ask for one. */
export function commenterFor(settings: DriverSettings = {}): Commenter | undefined {
  checkSettings(settings, "settings");
  if (!settings.sqlcommenter) return undefined;
  const choices = settings.sqlcommenter === true ? {} : settings.sqlcommenter;
  const fixedTags = { ...choices.tags };
  let latest: { route?: string | undefined; id?: string | undefined; comment: string } = {
    comment: serialise(fixedTags),
  };

  return (text, { scope }) => {
    const route = scope?.context.route;
    const id = choices.requestId ? scope?.context.requestId : undefined;
    if (route !== latest.route || id !== latest.id) {
      const comment = serialise({ ...fixedTags, ...(route && { route }), ...(id && { request_id: id }) });
      latest = { route, id, comment };
    }
    return latest.comment === "" ? text : append(text, latest.comment);
  };
}

function serialise(tags: Record<string, string>): string {
  const pairs = Object.entries(tags)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => `${encode(key)}='${encode(value)}'`);
  return pairs.length === 0 ? "" : `/*${pairs.join(",")}*/`;
}

/** With every slash encoded, no tag can end the comment or open another. A lone surrogate would throw. */
function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD")).replaceAll("'", "\\'");
}

function append(text: string, comment: string): string {
  // The specification leaves a statement that has a comment alone. One that only seems to, in a string, is left too.
  if (text.includes("/*") || text.includes("--")) return text;
  const body = text.trimEnd();
  if (body === "") return text;
  // After the semicolon, the comment would be no part of the statement.
  return body.endsWith(";") ? `${body.slice(0, -1)} ${comment};` : `${body} ${comment}`;
}
