import { AsyncResource } from "node:async_hooks";
import { closeSync, openSync, readFile, readFileSync, readSync, type Stats, statSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { processWide } from "../runtime/process-wide.ts";
import { runOutside } from "../runtime/timers.ts";
import { type SourceMap, toSourceMap } from "./source-map.ts";
import { decoded } from "./source-path.ts";

/** Parsing a larger one would stop the event loop for too long. */
const MAX_MAP_BYTES = 32 * 2 ** 20;
/** What all maps may keep between them. Past it, those that were read first are read again when needed. */
const MAX_KEPT_BYTES = 16 * 2 ** 20;
const MAX_WAITERS = 1000;
const OUTDATED = "has been rewritten since the bundle was loaded";
const TAIL_BYTES = 600;
const MAP_COMMENT = /\/\/[#@] sourceMappingURL=(?![a-z]+:)(\S+)\s*$/;

interface Maps {
  readonly unread: Set<MapFile>;
  readonly kept: Set<MapFile>;
  /** Called once none is unread. */
  readonly waiters: (() => void)[];
}

const maps = processWide<Maps>("sourceMaps", () => ({ unread: new Set(), kept: new Set(), waiters: [] }));

/** The source map beside a script. It is read in the background, so that no query waits for it. */
export class MapFile {
  readonly path: string;
  map: SourceMap | undefined;
  /** Why it cannot be used. */
  fault: string | undefined;
  readonly #modifiedAt: number | undefined;
  #lastModifiedAt: number | undefined;

  /** The map that a script names, or that has its name. It costs a few system calls. */
  static beside(script: string): MapFile | undefined {
    if (!isAbsolute(script)) return undefined;
    const named = MAP_COMMENT.exec(tailOf(script))?.[1];
    if (named !== undefined) return new MapFile(resolve(dirname(script), decoded(named)));
    return statsOf(`${script}.map`) === undefined ? undefined : new MapFile(`${script}.map`);
  }

  constructor(path: string) {
    this.path = path;
    this.#modifiedAt = statsOf(path)?.mtimeMs;
    this.#lastModifiedAt = this.#modifiedAt;
  }

  /** The file is that of a later build than the script that runs. */
  get isOutdated(): boolean {
    return this.fault === OUTDATED;
  }

  outdate(): void {
    this.fault = OUTDATED;
  }

  /** Since this was last asked. */
  wasRewritten(): boolean {
    const before = this.#lastModifiedAt;
    this.#lastModifiedAt = statsOf(this.path)?.mtimeMs;
    return this.#lastModifiedAt !== before;
  }

  /** Begins to read it, unless that is done or under way. */
  request(): void {
    if (this.map !== undefined || this.fault !== undefined || maps.unread.has(this)) return;
    const stats = statsOf(this.path);
    if (stats === undefined) this.fault = "is missing";
    else if (stats.mtimeMs !== this.#modifiedAt) this.outdate();
    else if (stats.size > MAX_MAP_BYTES) this.fault = `is larger than ${MAX_MAP_BYTES / 2 ** 20} MB`;
    if (this.fault !== undefined) return;
    maps.unread.add(this);
    // An error leaves no text, which is no map either.
    runOutside(() => readFile(this.path, "utf8", (_error, text = "") => this.#take(() => text)));
  }

  readNow(): void {
    this.#take(() => readFileSync(this.path, "utf8"));
  }

  #take(read: () => string): void {
    if (!maps.unread.delete(this)) return;
    try {
      this.map = toSourceMap(JSON.parse(read().replace(/^(?:\ufeff|\)]}'.*)/, "")));
      keep(this);
    } catch {
      this.fault = "cannot be read as a source map";
    }
    if (maps.unread.size === 0) for (const waiter of maps.waiters.splice(0)) waiter();
  }
}

export function areMapsUnread(): boolean {
  return maps.unread.size > 0;
}

/** For a reader who needs lines now, and is on no query's path. */
export function readMapsNow(): void {
  for (const file of maps.unread) file.readNow();
}

/** Calls `work`, which must not throw, in this async context, as soon as every stack that has been taken has its lines. */
export function whenMapsAreRead(work: () => void): void {
  if (maps.unread.size === 0 || maps.waiters.length === MAX_WAITERS) work();
  else maps.waiters.push(AsyncResource.bind(work));
}

function keep(newest: MapFile): void {
  maps.kept.add(newest);
  let byteCount = [...maps.kept].reduce((sum, { map }) => sum + (map?.byteCount ?? 0), 0);
  for (const file of maps.kept) {
    if (byteCount <= MAX_KEPT_BYTES || file === newest) return;
    byteCount -= file.map?.byteCount ?? 0;
    file.map = undefined;
    maps.kept.delete(file);
  }
}

/** `undefined` for anything but a plain file: reading a pipe would never end. */
function statsOf(path: string): Stats | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

function tailOf(path: string): string {
  const size = statsOf(path)?.size ?? 0;
  if (size === 0) return "";
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const tail = Buffer.alloc(Math.min(size, TAIL_BYTES));
    return tail.toString("utf8", 0, readSync(descriptor, tail, 0, tail.length, size - tail.length));
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
