import type { Routing } from "../exchange/exchange.ts";

/** What Next.js notes on a request as it routes it. It is private, and test/next pins it. */
interface RequestMeta {
  readonly match?: { readonly definition?: { readonly pathname?: string } };
  /** The page or file that the router chose. */
  readonly invokeOutput?: string;
}

const META = Symbol.for("NextInternalRequestMeta");
const ERROR_PAGE = /^\/(?:_not-found|_global-error|_error|404|500)$/;

/** Assets, redirects and Next's own endpoints have no match, and so no route. */
export function nextRouting(request: object): Routing {
  return {
    pattern() {
      const { match, invokeOutput }: RequestMeta = Reflect.get(request, META) ?? {};
      const pattern = match?.definition?.pathname;
      // When a page fails or finds nothing, the error page takes its match over.
      return pattern !== undefined && ERROR_PAGE.test(pattern) ? invokeOutput || undefined : pattern;
    },
  };
}
