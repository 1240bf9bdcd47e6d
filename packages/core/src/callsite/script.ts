import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { now } from "../runtime/clock.ts";
import { processWide } from "../runtime/process-wide.ts";
import { MapFile } from "./map-file.ts";
import { isEscapingOrm, isPlumbing, packageOf } from "./packages.ts";
import { Position } from "./position.ts";
import { runtimeMapOf } from "./runtime-map.ts";
import type { SourceMap } from "./source-map.ts";
import { pathOfScript } from "./source-path.ts";

const MAX_POSITIONS = 4000;
/** Above any column, since no string of source is so long. */
const LINE_STRIDE = 2 ** 30;
const RECHECK_MS = 100;
/** The second is Turbopack's, under any `distDir`. */
const BUILD_FOLDER = /[\\/](?:\.(?:next|nuxt|output|svelte-kit|vinxi)|dev[\\/]server[\\/]chunks)[\\/]/;
const RELOADED_MODULE = /^(?:webpack-internal|file):/;
/** No person writes a line so long. */
const MINIFIED_COLUMN = 2000;

const registry = processWide("scripts", () => ({ scripts: new Map<string, Script>(), positionCount: 0 }));

/** One piece of code that runs: a file as it was when loaded, or a module that a development server evaluated. */
export class Script {
  readonly path: string;
  /** It is no file, though it may have taken a file's name. */
  readonly isEvaluated: boolean;
  /** Node's, or a package's that is not bundled. */
  readonly isThirdParty: boolean;
  readonly isPlumbing: boolean;
  readonly isEscapingOrm: boolean;
  /** Of its text. A hot reload runs new code under the old name, and may leave the old code running. */
  readonly hash: string | undefined;
  mapFile: MapFile | undefined;
  /** Its own lines would mean nothing to a reader. */
  isBundle: boolean;
  readonly #name: string;
  readonly #positions = new Map<number, Position>();
  #runtimeMap: SourceMap | undefined;
  #isProbed = false;
  #checkedAt = 0;

  /** The script of a frame, which has that name. Each is looked at once, and so is each position in it. */
  static of(frame: NodeJS.CallSite, name: string): Script {
    const { scripts } = registry;
    if (registry.positionCount >= MAX_POSITIONS || scripts.size >= MAX_POSITIONS) {
      scripts.clear();
      registry.positionCount = 0;
    }
    let key = name;
    let script = scripts.get(key);
    if (script?.hash !== undefined && script.hash !== frame.getScriptHash()) {
      key = `${name} ${frame.getScriptHash()}`;
      script = scripts.get(key);
    }
    if (script === undefined || script.hasNewMap()) {
      script = new Script(frame, name);
      scripts.set(key, script);
    }
    return script;
  }

  private constructor(frame: NodeJS.CallSite, name: string) {
    const path = pathOfScript(name);
    this.#name = name;
    this.path = path;
    this.isEvaluated = !isAbsolute(path) || (frame.isEval() && name !== path);
    this.isPlumbing = isPlumbing(path);
    this.isEscapingOrm = isEscapingOrm(path);
    this.isThirdParty = this.isPlumbing || packageOf(path) !== undefined;
    this.isBundle = !this.isThirdParty && (BUILD_FOLDER.test(path) || (this.isEvaluated && path.includes("://")));
    const mayReload = !this.isThirdParty && process.env.NODE_ENV !== "production";
    // Bun has no such method.
    this.hash = (mayReload && frame.getScriptHash?.()) || undefined;
  }

  positionOf(frame: NodeJS.CallSite): Position {
    const key = (frame.getLineNumber() ?? 0) * LINE_STRIDE + (frame.getColumnNumber() ?? 0);
    let position = this.#positions.get(key);
    if (position === undefined) {
      position = new Position(this, frame);
      this.#positions.set(key, position);
      registry.positionCount++;
    }
    return position;
  }

  /** Whether a position that the runtime has not mapped means nothing without a map. */
  needsMap(column: number): boolean {
    if (this.isThirdParty && !this.isEvaluated) return false;
    if (!this.#isProbed) this.#findMap();
    this.#isProbed = true;
    const hasMap = this.mapFile !== undefined || this.#runtimeMap !== undefined;
    this.isBundle ||= hasMap || column > MINIFIED_COLUMN;
    return this.isBundle;
  }

  /** Absent while its file is being read, and if it has none that is of use. */
  get map(): SourceMap | undefined {
    if (this.mapFile?.isOutdated) this.#runtimeMap ??= runtimeMapOf(this.#name);
    return this.mapFile?.map ?? this.#runtimeMap;
  }

  /** Why its positions have no lines. */
  get obstacle(): string | undefined {
    if (!this.isBundle || !this.#isProbed || this.isThirdParty || this.#runtimeMap !== undefined) return undefined;
    // WebAssembly and the like have a URL for a name too, but hold no line of the application.
    if (this.isEvaluated && !RELOADED_MODULE.test(this.#name)) return undefined;
    return this.mapFile === undefined ? "is missing" : this.mapFile.fault;
  }

  /** An edit that only moves lines, or changes types, gives the same code a new map. */
  hasNewMap(): boolean {
    if (this.mapFile === undefined || this.hash === undefined || now() - this.#checkedAt < RECHECK_MS) return false;
    this.#checkedAt = now();
    return this.mapFile.wasRewritten() && this.#isAsOnDisk();
  }

  #findMap(): void {
    if (this.isEvaluated) {
      this.#runtimeMap = runtimeMapOf(this.#name);
      return;
    }
    this.mapFile = MapFile.beside(this.path);
    // Turbopack rewrites a chunk when one module in it changes, and the others go on running from the old one.
    if (BUILD_FOLDER.test(this.path) && !this.#isAsOnDisk()) this.mapFile?.outdate();
  }

  #isAsOnDisk(): boolean {
    try {
      return (
        this.hash === undefined || this.hash === createHash("sha256").update(readFileSync(this.path)).digest("hex")
      );
    } catch {
      return false;
    }
  }
}
