import { once } from "node:events";
import { createServer } from "node:http";
import Database from "libsql";
import { createQueryd, runWithDbContext, wrapQueryFn } from "queryd";
import { createDashboard } from "queryd/report";
import { expect, it, onTestFinished } from "vitest";
import { livePage } from "../../packages/report/src/document/page-document.ts";
import { axeViolations, column, describeInChromium, open, shopSnapshot } from "./page-browser.ts";

async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** The live page, on a clock that the test moves, over a server whose answer the test sets. */
async function openScripted(hash, snapshot = shopSnapshot()) {
  const server = { snapshot, polls: 0, answer: (response) => response.end(JSON.stringify(server.snapshot)) };
  const { html, contentSecurityPolicy } = livePage();
  const origin = await listen((request, response) => {
    if (request.url === "/?snapshot") {
      server.polls++;
      server.answer(response);
    } else {
      response
        .writeHead(200, { "content-type": "text/html", "content-security-policy": contentSecurityPolicy })
        .end(html);
    }
  });
  const page = await open(`${origin}/${hash}`, { hasFakeClock: true, expectedErrors: /Failed to load resource/ });
  async function pollUntil(locator) {
    const isShown = async () => {
      await page.clock.fastForward(2000);
      return locator.isVisible();
    };
    await expect.poll(isShown, { timeout: 10_000, interval: 100 }).toBe(true);
  }
  return { page, server, pollUntil };
}

describeInChromium("the live page", () => {
  it("shows a request at its link once it has run, under any path and with the page's own query", async () => {
    const queryd = createQueryd({ sinks: [] });
    const database = new Database(":memory:");
    const query = wrapQueryFn((sql) => database.prepare(sql).all(), queryd, { dialect: "sqlite" });
    const origin = await listen(createDashboard(queryd, { authorize: ({ url }) => url.includes("token=open") }));
    const page = await open(`${origin}/admin/queryd?token=open#/requests/first`);
    expect(await page.locator("h1").textContent()).toBe("This request is not kept");

    await runWithDbContext({ requestId: "first", route: "GET /" }, async () => query("select name from sqlite_master"));
    await page.getByRole("heading", { name: "Request first" }).waitFor();
    expect(await page.locator("summary.lane").textContent()).toContain("SELECT name FROM sqlite_master");
    expect(await axeViolations(page)).toEqual([]);
  });

  it("keeps the sort, search, scroll and focus while rows change places", async () => {
    const shop = shopSnapshot();
    const withCalls = (callsOf) => ({
      ...shop,
      statements: Array.from({ length: 90 }, (_, index) => ({
        ...shop.statements[1],
        sql: `SELECT id FROM ${index < 80 ? "kept" : "other"}_${index}`,
        fingerprint: `f${index}`,
        totalQueries: callsOf(index),
      })),
    });
    const { page, server, pollUntil } = await openScripted(
      "#/statements",
      withCalls((index) => index + 1),
    );
    await page.getByRole("button", { name: "Calls" }).click();
    await page.getByRole("searchbox").fill("kept");
    await page.getByRole("link", { name: "kept_40" }).focus();
    const scrolled = await page.evaluate("scrollY");
    expect(scrolled).toBeGreaterThan(500);

    server.snapshot = withCalls((index) => (index === 40 ? 999 : index + 1));
    await pollUntil(page.getByRole("cell", { name: "999" }));
    const calls = await column(page, 3);
    expect([calls.length, ...calls.slice(0, 2)]).toEqual([80, "999", "80"]);
    expect(await page.evaluate("document.activeElement.textContent")).toBe("SELECT id FROM kept_40");
    expect(await page.evaluate("scrollY")).toBe(scrolled);
  });

  it("keeps an open request on screen after the server has dropped it", async () => {
    const { page, server, pollUntil } = await openScripted("#/requests/req-7");
    await page.locator("summary", { hasText: "1 failed" }).click();
    server.snapshot = { ...server.snapshot, scopes: [] };
    await pollUntil(page.getByRole("link", { name: "Requests 0" }));
    expect(await page.locator(".error").isVisible()).toBe(true);
  });

  it("says why it lost contact, keeps what it had, and recovers", async () => {
    const { page, server, pollUntil } = await openScripted("");
    const healthy = server.answer;
    for (const [answer, reason] of [
      [(response) => response.writeHead(403).end(), "the server answered 403"],
      [(response) => response.destroy(), "the server does not answer"],
      [(response) => response.end("<h1>Sign in</h1>"), "the answer is not a snapshot"],
      [(response) => response.end(JSON.stringify({ ...server.snapshot, version: 2 })), "another version"],
    ]) {
      server.answer = answer;
      await pollUntil(page.getByRole("alert").getByText(reason));
      expect(await page.locator(".finding").count()).toBe(4);
    }
    server.answer = healthy;
    await pollUntil(page.locator(".dot.live"));
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  it("does not poll while hidden or paused, and catches up after", async () => {
    const { page, server, pollUntil } = await openScripted("");
    // A headless tab is never hidden.
    const setHidden = (value) =>
      page.evaluate(`Object.defineProperty(document, "hidden", { value: ${value}, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"))`);
    const click = (name) => page.getByRole("button", { name }).click();

    for (const [stop, start] of [
      [() => setHidden(true), () => setHidden(false)],
      [() => click("Pause"), () => click("Resume")],
    ]) {
      await stop();
      await page.clock.runFor(200);
      await page.waitForTimeout(100);
      const { polls } = server;
      server.snapshot.findings.pop();
      await page.clock.fastForward(10_000);
      await page.waitForTimeout(200);
      expect(server.polls).toBe(polls);
      await start();
      await pollUntil(page.getByRole("link", { name: `Findings ${server.snapshot.findings.length}` }));
    }
  });
});
