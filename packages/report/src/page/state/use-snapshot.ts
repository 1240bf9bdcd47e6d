import type { Snapshot } from "@queryd/core/browser";
import { useEffect, useState } from "preact/hooks";
import { parseSnapshot } from "./parse-snapshot.ts";

const POLL_INTERVAL_MS = 2000;
const POLL_TIMEOUT_MS = 10_000;

interface Feed {
  /** The last that arrived. */
  snapshot?: Snapshot;
  /** Why the last poll failed. */
  fault?: string;
}

/** The saved snapshot, or else the server's, polled while the page is visible and not paused. */
export function useSnapshot(savedJson: string | undefined, isPaused: boolean): Feed {
  const [feed, setFeed] = useState<Feed>(() => (savedJson === undefined ? {} : { snapshot: parseSnapshot(savedJson) }));
  const [isHidden, setHidden] = useState(document.hidden);

  useEffect(() => {
    const update = (): void => setHidden(document.hidden);
    update();
    document.addEventListener("visibilitychange", update);
    return () => document.removeEventListener("visibilitychange", update);
  }, []);

  useEffect(() => {
    if (savedJson !== undefined || isPaused || isHidden) return;
    let isStopped = false;
    let timer: number | undefined;
    // The next poll waits for this one, so a slow server is never asked twice at once.
    async function poll(): Promise<void> {
      const answer = await fetchSnapshot();
      if (isStopped) return;
      setFeed(({ snapshot }) => ({ snapshot, ...answer }));
      timer = window.setTimeout(poll, POLL_INTERVAL_MS);
    }
    void poll();
    return () => {
      isStopped = true;
      clearTimeout(timer);
    };
  }, [savedJson, isPaused, isHidden]);

  return feed;
}

async function fetchSnapshot(): Promise<Feed> {
  // The page's own query stays, as `authorize` may read a token from it.
  const url = `${location.origin}${location.pathname}${location.search ? `${location.search}&` : "?"}snapshot`;
  try {
    const response = await fetch(url, { cache: "no-store", signal: AbortSignal.timeout(POLL_TIMEOUT_MS) });
    if (!response.ok) return { fault: `the server answered ${response.status}` };
    return { snapshot: parseSnapshot(await response.text()) };
  } catch (error) {
    const isSilence = error instanceof TypeError || error instanceof DOMException;
    return { fault: isSilence ? "the server does not answer" : (error as Error).message };
  }
}
