import type { ScopeReport } from "@queryd/core/browser";
import { useLayoutEffect, useState } from "preact/hooks";
import { legible } from "./parse-snapshot.ts";

/** `#/requests/abc` is the view "requests" and the id "abc". */
export interface Address {
  view: string;
  id?: string;
}

export function linkTo(view: string, id?: string): string {
  return id === undefined ? `#/${view}` : `#/${view}/${encodeURIComponent(id)}`;
}

/** Tells scopes apart, with or without a request id, from one snapshot to the next. */
export function keyOfScope({ timestamp, durationMs }: ScopeReport): string {
  return `${timestamp}-${durationMs}`;
}

export function linkToScope(scope: ScopeReport): string {
  return scope.requestId ? linkTo("requests", scope.requestId) : linkTo("scopes", keyOfScope(scope));
}

export function useAddress(): Address {
  const [address, setAddress] = useState(readAddress);
  useLayoutEffect(() => {
    const update = (): void => setAddress(readAddress());
    addEventListener("hashchange", update);
    return () => removeEventListener("hashchange", update);
  }, []);
  return address;
}

function readAddress(): Address {
  const [view, ...rest] = location.hash.replace(/^#\/?/, "").split("/");
  const id = rest.join("/");
  return { view: view || "findings", id: id ? legible(decode(id)) : undefined };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // Pasted as it stood in the log, with a bare "%".
    return text;
  }
}
