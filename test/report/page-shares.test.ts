import { expect, it } from "vitest";
import {
  axeViolations,
  describeInChromium,
  open,
  overflowsSideways,
  save,
  shopSnapshot,
  visit,
} from "./page-browser.ts";

function sharedFinding() {
  const snapshot = shopSnapshot();
  const [busy, rare, idle] = snapshot.routes.map(({ route }) => route);
  const finding = {
    ...snapshot.findings[0],
    callsite: { file: "node_modules/shop/cart.js", line: 7, column: 1, dependency: "shop" },
    callers: [{ file: "src/feed.ts", line: 30, column: 1 }],
    occurrences: 35,
    lostMs: 5130,
    route: busy,
    requestId: "of-busy",
    routes: [
      { route: busy, occurrences: 30, lostMs: 5100 },
      { route: rare, occurrences: 1, lostMs: 28 },
    ],
    otherRoutes: { occurrences: 4, lostMs: 2 },
  };
  return { url: save({ ...snapshot, findings: [finding] }), busy, rare, idle };
}

describeInChromium("a finding that several routes have had", () => {
  it("shows each route's share, its caller and its dependency", async () => {
    const { url, busy, rare } = sharedFinding();
    const page = await open(url, { viewport: { width: 400, height: 800 } });
    await expect
      .poll(() => page.locator(".shares li").allTextContents())
      .toEqual([`${busy} 5.1 s, 30 times`, `${rare} 28 ms, once`, "other routes 2.0 ms, 4 times"]);
    expect(await page.locator(".finding").textContent()).toMatch(
      /cart\.js:7 in the dependency shop.*from src\/feed\.ts:30/,
    );
    expect([await axeViolations(page), await overflowsSideways(page)]).toEqual([[], false]);
  });

  it("shows on a route's page only that route's share, and no request of another", async () => {
    const { url, rare, idle } = sharedFinding();
    const page = await open(url);
    await visit(page, `#/routes/${encodeURIComponent(rare)}`);
    expect(await page.locator(".finding-cost").textContent()).toBe("28 ms lostseen once");
    expect(await page.locator(".finding").textContent()).not.toContain("of-busy");
    await visit(page, `#/routes/${encodeURIComponent(idle)}`);
    expect(await page.locator(".finding").count()).toBe(0);
  });
});
