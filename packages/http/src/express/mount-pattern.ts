import { joinPaths } from "../exchange/join-paths.ts";
import { type MountLayer, matchMount } from "./match-mount.ts";

interface Layer extends MountLayer {
  readonly name?: string;
  readonly route?: object;
  readonly handle: App & { readonly stack?: readonly Layer[] };
}

export interface App {
  readonly parent?: App;
  /** Express 4, where reading `router` throws. */
  readonly lazyrouter?: unknown;
  readonly _router?: { readonly stack: readonly Layer[] };
  readonly router?: { readonly stack: readonly Layer[] };
}

/** Where a request is among the routers. */
export interface Place {
  readonly app?: App | undefined;
  readonly baseUrl?: string | undefined;
  readonly route?: { readonly path: unknown } | undefined;
}

// A router can be mounted in itself.
const MAX_ROUTERS = 1000;

/** Express keeps only the URL that the mounts matched. This retraces its way through them, for their patterns. */
export function mountPattern(root: App | undefined, { app, baseUrl, route }: Place): string {
  if (!baseUrl) return "";
  // A sub-application is hidden in a closure, but those on the way to the request's own are its ancestors.
  const subApps: App[] = [];
  for (let inner = app; inner?.parent !== undefined; inner = inner.parent) subApps.unshift(inner);
  let routersLeft = MAX_ROUTERS;
  /** Mounts that cover the URL, though the route was not seen in them: a function may hide its router. */
  let covering: string | undefined;

  function search(stack: readonly Layer[], rest: string, pattern: string, appDepth: number): string | undefined {
    if (rest === "" && route !== undefined && stack.some((layer) => layer.route === route)) return pattern;
    if (routersLeft-- <= 0) return undefined;
    for (const layer of stack) {
      const match = layer.route === undefined ? matchMount(layer, rest || "/") : undefined;
      if (match === undefined) continue;
      const [innerRest, innerPattern] = [rest.slice(match.length), joinPaths(pattern, match.pattern)];
      if (innerRest === "" && saysMore(innerPattern, covering)) covering = innerPattern;
      const isSubApp = layer.name === "mounted_app";
      const inner = isSubApp ? stackOf(subApps[appDepth]) : (layer.handle.stack ?? stackOf(layer.handle));
      const found = inner && search(inner, innerRest, innerPattern, appDepth + Number(isSubApp));
      if (found !== undefined) return found;
    }
    return undefined;
  }
  return search(stackOf(root) ?? [], baseUrl, "", 0) ?? covering ?? "/*";
}

function stackOf(app: App | undefined): readonly Layer[] | undefined {
  return (app?.lazyrouter ? app._router : app?.router)?.stack;
}

/** Middleware on a wildcard covers every URL, and would hide the mount that answered. */
function saysMore(pattern: string, earlier: string | undefined): boolean {
  return earlier === undefined || (earlier.includes("*") && !pattern.includes("*"));
}
