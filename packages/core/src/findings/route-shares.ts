import type { Callsite } from "../records/callsite.ts";
import { costliestRouteFirst, type Finding, MAX_ROUTES_OF_FINDING, type RouteShare } from "../records/finding.ts";

const MAX_KEPT = 50;

export interface Cost {
  readonly occurrences: number;
  readonly lostMs: number;
}

interface Share extends Readonly<RouteShare> {
  readonly requestId: string | undefined;
  /** Of the occurrence that gave `requestId`. */
  readonly serial: number;
  /** The latest that are known on this route. */
  readonly callers: readonly Callsite[] | undefined;
  /** `lostMs`, plus the weight of the share whose place it took, so that a newcomer has time to prove itself costly. */
  readonly weight: number;
}

/** What one problem has cost on each route, up to a cap. Past it, the lightest route gives way. */
export class RouteShares {
  readonly #byRoute: Map<string, Share>;
  #dropped: Cost;

  /** With `original`, a copy of that one. */
  constructor(original?: RouteShares) {
    this.#byRoute = new Map(original ? original.#byRoute : []);
    this.#dropped = original ? original.#dropped : { occurrences: 0, lostMs: 0 };
  }

  static sum(parts: readonly RouteShares[]): RouteShares {
    const total = new RouteShares();
    for (const part of parts) {
      for (const share of part.#byRoute.values()) total.add(share.route, share, share);
      total.#dropped = sum(total.#dropped, part.#dropped);
    }
    return total;
  }

  /** A copy with each route's time lost multiplied. */
  times(factor: number): RouteShares {
    return this.#withLostMs(({ lostMs }) => lostMs * factor);
  }

  /** A copy without the time that `other` has on the same routes, and with no more than `maxMs` in all. */
  less(other: RouteShares, maxMs: number): RouteShares {
    const rest = this.#withLostMs(({ route, lostMs }) =>
      Math.max(0, lostMs - ((route === undefined ? other.#dropped : other.#byRoute.get(route))?.lostMs ?? 0)),
    );
    const { lostMs } = [...rest.#byRoute.values()].reduce(sum, rest.#dropped);
    return lostMs > maxMs ? rest.times(maxMs / lostMs) : rest;
  }

  add(route: string, request: Pick<Share, "requestId" | "serial" | "callers">, cost: Cost): void {
    const before = this.#byRoute.get(route) ?? { ...request, occurrences: 0, lostMs: 0, weight: this.#makeRoom() };
    const [older, { requestId, serial, callers = older.callers }] =
      before.serial > request.serial ? [request, before] : [before, request];
    this.#byRoute.set(route, {
      route,
      requestId,
      serial,
      callers,
      ...sum(before, cost),
      weight: before.weight + cost.lostMs,
    });
  }

  get costliest(): Pick<Share, "route" | "callers"> | undefined {
    return [...this.#byRoute.values()].sort(costliestRouteFirst)[0];
  }

  /** Nothing, if no occurrence had a route. */
  describe():
    | (Record<"requestId" | "route", string | undefined> & Pick<Finding, "routes" | "otherRoutes">)
    | undefined {
    const shares = [...this.#byRoute.values()].sort(costliestRouteFirst);
    const others = shares.splice(MAX_ROUTES_OF_FINDING).reduce(sum, { ...this.#dropped });
    return (
      shares[0] && {
        requestId: shares[0].requestId,
        route: shares[0].route,
        routes: shares.map(({ route, occurrences, lostMs }) => ({ route, occurrences, lostMs })),
        ...(others.occurrences > 0 && { otherRoutes: others }),
      }
    );
  }

  #withLostMs(lostMsOf: (share: Cost & { route?: string }) => number): RouteShares {
    const copy = new RouteShares();
    for (const [route, share] of this.#byRoute) copy.#byRoute.set(route, { ...share, lostMs: lostMsOf(share) });
    copy.#dropped = { ...this.#dropped, lostMs: lostMsOf(this.#dropped) };
    return copy;
  }

  /** Gives the weight of the share that it drops. */
  #makeRoom(): number {
    if (this.#byRoute.size < MAX_KEPT) return 0;
    const lightest = [...this.#byRoute.values()].reduce((least, share) => (isLighter(share, least) ? share : least));
    this.#byRoute.delete(lightest.route);
    this.#dropped = sum(this.#dropped, lightest);
    return lightest.weight;
  }
}

function isLighter(a: Share, b: Share): boolean {
  return (a.weight - b.weight || a.occurrences - b.occurrences) < 0;
}

function sum(a: Cost, b: Cost): Cost {
  return { occurrences: a.occurrences + b.occurrences, lostMs: a.lostMs + b.lostMs };
}
