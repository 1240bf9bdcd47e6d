import { currentAsyncContext, trapField } from "@queryd/core";
import { commenterFor, type DriverSettings } from "../comments/sqlcommenter.ts";
import type { Query } from "./postgres-internals.ts";

/** Makes a query, whose statement is `text`, go out with a comment. */
export type Comment = (query: Query, text: string) => void;

export function commentFor(settings: DriverSettings | undefined): Comment | undefined {
  const commenter = commenterFor(settings);
  if (commenter === undefined) return undefined;
  const isPerRequest = typeof settings?.sqlcommenter === "object" && settings.sqlcommenter.requestId === true;

  return (query, text) => {
    const asyncContext = currentAsyncContext();
    const commented = commenter(text, asyncContext);
    if (commented === text) return;
    // Each request would leave a prepared statement behind, and version 3 never lets one go.
    if (isPerRequest) query.options.prepare = false;
    if (query.build) {
      // Unless it is dynamic, version 4 finds the prepared statement by the template alone.
      Object.assign(query, { built: { ...query.build(), text: commented, dynamic: true } });
      return;
    }
    const { strings } = query;
    // The last piece may be blank, and a blank statement gets no comment.
    const withComment = [...strings.slice(0, -1), commenter(`_${strings.at(-1)}`, asyncContext).slice(1)];
    // Version 3 would cache an error's origin under each new array, for good.
    if (query.tagged) Object.defineProperty(query, "origin", { value: query.origin });
    // It may yet serve as a fragment in another request.
    query.fragment = false;
    trapField(query, "strings", { get: () => (query.fragment ? strings : withComment) });
  };
}
