import { inert, SNAPSHOT_FORMAT, SNAPSHOT_VERSION, type Snapshot } from "@queryd/core/browser";

/** Spells out what could hide or reorder text, and mends half a surrogate pair, which no URL can hold. */
export function legible(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, (character) =>
    /\p{Cs}/u.test(character) ? "\ufffd" : inert(character),
  );
}

/** Every string is made legible here, so that no view can forget to, and what is copied is what is shown. */
export function parseSnapshot(json: string): Snapshot {
  const snapshot = (json.trimStart().startsWith("{") ? JSON.parse(json) : {}) as Snapshot;
  if (snapshot.format !== SNAPSHOT_FORMAT) throw new Error("the answer is not a snapshot");
  if (snapshot.version !== SNAPSHOT_VERSION) throw new Error("the server runs another version of queryd; reload");
  makeLegible(snapshot);
  return snapshot;
}

function makeLegible(parent: object): void {
  const fields = parent as Record<string, unknown>;
  for (const key of Object.keys(fields)) {
    const value = fields[key];
    if (typeof value === "string") fields[key] = legible(value);
    else if (typeof value === "object" && value !== null && key !== "histogram") makeLegible(value);
  }
}
