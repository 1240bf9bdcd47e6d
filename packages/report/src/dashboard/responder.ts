import { aFunction, fields, type Queryd, withMethod } from "@queryd/core";
import { livePage } from "../document/page-document.ts";
import { type Answer, text } from "./answer.ts";
import { SnapshotCache } from "./snapshot-cache.ts";

type Authorize<Request> = (request: Request) => boolean | PromiseLike<boolean>;

const FORBIDDEN = text(403, "Forbidden");
const NOT_LOCAL = text(
  403,
  "Forbidden: without the authorize option, this is served only on localhost, outside production",
);
const NO_CALLER = text(
  403,
  'Forbidden: queryd cannot tell who is asking. Give the authorize option or, in Next.js, put `export { register } from "queryd/next"` in instrumentation.ts',
);
const NOT_ALLOWED: Answer = { ...text(405, "The dashboard is read-only"), headers: { allow: "GET, HEAD" } };

/** Decides who may see a dashboard and what they get, whatever kind of server it is mounted on. */
export class Responder<Request> {
  readonly #authorize: Authorize<Request> | undefined;
  readonly #snapshots: SnapshotCache;

  /** `name` is the function that the user called. */
  constructor(queryd: Queryd, options: { authorize?: Authorize<Request> }, name: string) {
    withMethod("snapshot", "an instance, such as prisma.$queryd")(queryd, `the first argument of ${name}`);
    fields({ authorize: aFunction })(options, `${name}'s options`);
    this.#authorize = options.authorize;
    this.#snapshots = new SnapshotCache(queryd);
  }

  /** `isLocal` gives `undefined` where the request's connection is out of sight. */
  async refusalOf(request: Request, isLocal: () => boolean | undefined): Promise<Answer | undefined> {
    const authorize = this.#authorize;
    try {
      if (authorize !== undefined) return (await authorize(request)) === true ? undefined : FORBIDDEN;
      const verdict = process.env.NODE_ENV !== "production" && isLocal();
      if (verdict === undefined) return NO_CALLER;
      return verdict ? undefined : NOT_LOCAL;
    } catch {
      return FORBIDDEN;
    }
  }

  answer(method: string | undefined, url = ""): Answer {
    if (method !== "GET" && method !== "HEAD") return NOT_ALLOWED;
    try {
      const query = new URLSearchParams(url.includes("?") ? url.slice(url.indexOf("?")) : "");
      if (query.has("snapshot")) return { status: 200, type: "application/json", body: this.#snapshots.json() };
      const { html, contentSecurityPolicy } = livePage();
      return {
        status: 200,
        type: "text/html",
        body: html,
        headers: { "content-security-policy": contentSecurityPolicy },
      };
    } catch (error) {
      // Under node:http, a rejection would end the application's process.
      return text(500, `queryd: the dashboard failed: ${error instanceof Error ? error.message : "no reason given"}`);
    }
  }
}
