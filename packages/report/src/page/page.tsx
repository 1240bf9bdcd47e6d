import { count, type Snapshot } from "@queryd/core/browser";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { Notice } from "./parts/notice.tsx";
import { dateAndTimeOf, timeOf } from "./parts/words.ts";
import { type Address, linkTo, useAddress } from "./state/address.ts";
import { usePlace } from "./state/use-place.ts";
import { useSnapshot } from "./state/use-snapshot.ts";
import { Coverage } from "./views/coverage.tsx";
import { Findings } from "./views/findings.tsx";
import { Request } from "./views/request.tsx";
import { Requests } from "./views/requests.tsx";
import { Route, Routes } from "./views/routes.tsx";
import { Statement, Statements } from "./views/statements.tsx";

const TABS = [
  { view: "findings", title: "Findings", rows: "findings" },
  { view: "statements", title: "Statements", rows: "statements" },
  { view: "routes", title: "Routes", rows: "routes" },
  { view: "requests", title: "Requests", rows: "scopes" },
] as const;

export function Page({ savedJson }: { savedJson?: string }): VNode {
  const [isPaused, setPaused] = useState(false);
  const { snapshot, fault } = useSnapshot(savedJson, isPaused);
  const address = useAddress();
  const tab = TABS.find(({ view, rows }) => view === address.view || rows === address.view);
  usePlace(address, address.id === undefined ? tab?.view : undefined);
  useEffect(() => {
    document.title = [address.id, tab?.title, "queryd"].filter(Boolean).join(" · ");
  }, [address, tab]);

  return (
    <>
      <header class="top">
        <div class="top-row">
          <span class="brand">queryd</span>
          <nav aria-label="Views">
            {TABS.map(({ view, title, rows }) => (
              <a key={view} href={linkTo(view)} aria-current={view === tab?.view ? "page" : undefined}>
                {title} {snapshot && <span class="tally">{count(snapshot[rows].length)}</span>}
              </a>
            ))}
          </nav>
          {savedJson !== undefined && snapshot ? (
            <span class="contact">Saved {dateAndTimeOf(snapshot.timestamp)}</span>
          ) : (
            <span class="contact">
              <span class={`dot ${isPaused ? "" : fault ? "lost" : "live"}`} />
              {isPaused ? "Paused" : fault ? "Offline" : "Live"}
              <button type="button" onClick={() => setPaused(!isPaused)}>
                {isPaused ? "Resume" : "Pause"}
              </button>
            </span>
          )}
        </div>
        {fault && !isPaused && (
          <p class="fault" role="alert">
            Lost contact: {fault}. {snapshot && `This is the profile as of ${timeOf(snapshot.timestamp)}. `}Still
            trying.
          </p>
        )}
      </header>
      <main tabIndex={-1}>
        {snapshot ? (
          <Contained key={linkTo(address.view, address.id)}>
            <View address={address} snapshot={snapshot} />
          </Contained>
        ) : (
          <Notice title="Waiting for the first snapshot" isPage />
        )}
      </main>
      {snapshot && <Coverage snapshot={snapshot} />}
    </>
  );
}

function View({ address: { view, id }, snapshot }: { address: Address; snapshot: Snapshot }): VNode {
  switch (view) {
    case "findings":
      return <Findings snapshot={snapshot} />;
    case "statements":
      return id ? <Statement snapshot={snapshot} fingerprint={id} /> : <Statements snapshot={snapshot} />;
    case "routes":
      return id ? <Route snapshot={snapshot} name={id} /> : <Routes snapshot={snapshot} />;
    case "requests":
    case "scopes":
      return id ? <Request snapshot={snapshot} id={id} /> : <Requests snapshot={snapshot} />;
    default:
      return (
        <Notice title="There is no such view" isPage>
          Start from the <a href={linkTo("findings")}>findings</a>.
        </Notice>
      );
  }
}

/** One view that cannot be drawn leaves the others usable. */
function Contained({ children }: { children: ComponentChildren }): ComponentChildren {
  const [error] = useErrorBoundary();
  if (!error) return children;
  return (
    <Notice title="This view cannot be drawn" isPage>
      The snapshot may be damaged: <code>{String(error)}</code>
    </Notice>
  );
}
