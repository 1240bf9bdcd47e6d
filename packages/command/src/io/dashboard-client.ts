import { unescape as percentDecode } from "node:querystring";
import { readSnapshot, type Snapshot } from "@queryd/core";
import { cannot } from "./failure.ts";
import type { Shell } from "./shell.ts";
import { readWithinLimit, refuseIfTooLarge } from "./size-limit.ts";

const TIMEOUT_MS = 30_000;
const MAX_REDIRECTS = 3;

export function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

/** Fetches the snapshots of one dashboard. */
export class DashboardClient {
  /** The address without its password or query, either of which may be a secret. */
  readonly name: string;
  readonly url: URL;
  readonly #headers: Headers;

  constructor(address: string, headerLines: readonly string[], { env }: Shell) {
    if (!URL.canParse(address)) throw new Error("a dashboard's URL must look like http://localhost:3000/queryd");
    const url = new URL(address);
    const lines = [...headerLines];
    if (!lines.some((line) => /^authorization:/i.test(line))) {
      const authorization = url.username || url.password ? basicCredentials(url) : env.QUERYD_AUTHORIZATION;
      if (authorization) lines.push(`Authorization: ${authorization}`);
    }
    this.#headers = headersOf(lines);
    this.name = url.origin + url.pathname;
    this.url = new URL(this.name + url.search);
    if (!url.searchParams.has("snapshot")) this.url.search += url.search ? "&snapshot" : "snapshot";
  }

  async snapshot(): Promise<Snapshot> {
    return readSnapshot(await this.#download().catch(cannot(`read ${this.name}`)), this.name);
  }

  async #download(): Promise<Buffer> {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    let url = this.url;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      // fetch would carry every header but Authorization and Cookie along to another host.
      const response = await fetch(url, { headers: this.#headers, redirect: "manual", signal });
      try {
        const location = response.headers.get("location");
        if (response.ok || location === null) return await bodyOf(response);
        url = new URL(location, url);
        if (url.origin !== this.url.origin) throw new Error(`it redirects to another site, ${url.origin}`);
      } finally {
        await response.body?.cancel().catch(() => {});
      }
    }
    throw new Error("it redirects too many times");
  }
}

async function bodyOf({ ok, status, headers, body }: Response): Promise<Buffer> {
  if (status === 401 || status === 403) {
    throw new Error(`it answered ${status}. Send what its authorize expects, with --header or QUERYD_AUTHORIZATION.`);
  }
  if (!ok) throw new Error(`it answered ${status}`);
  if (headers.get("content-type")?.startsWith("text/html")) {
    throw new Error("it answered with a web page. Give the URL at which createDashboard is mounted.");
  }
  refuseIfTooLarge(Number(headers.get("content-length")));
  return readWithinLimit(body ?? []);
}

function basicCredentials({ username, password }: URL): string {
  return `Basic ${Buffer.from(percentDecode(`${username}:${password}`)).toString("base64")}`;
}

function headersOf(lines: readonly string[]): Headers {
  try {
    return new Headers(lines.map((line) => /^([^:]+):(.*)$/s.exec(line)?.slice(1) ?? []) as [string, string][]);
  } catch {
    // The original error quotes the value.
    throw new Error('a header must be one line of ASCII, such as --header "Authorization: Bearer TOKEN"');
  }
}
