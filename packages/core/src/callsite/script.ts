import { statSync } from "node:fs";
import { isAbsolute } from "node:path";
import { now } from "../runtime/clock.ts";
import { processWide } from "../runtime/process-wide.ts";
import { MapFile } from "./map-file.ts";
import { isEscapingOrm, isPlumbing, packageOf } from "./packages.ts";
import { Position } from "./position.ts";
import { pathOfScript } from "./source-path.ts";

const MAX_POSITIONS = 4000;
/** Above any column, since no string of source is so long. */
const LINE_STRIDE = 2 ** 30;
/** A development server writes new code under the old name. */
const RECHECK_MS = 250;
const BUILD_FOLDER = /[\\/]\.(?:next|nuxt|output|svelte-kit|vinxi)[\\/]/;
/** No person writes a line so long. */
const MINIFIED_COLUMN = 2000;

const registry = processWide("scripts", () => ({ scripts: new Map<string, Script>(), positionCount: 0 }));

/** One file of code that runs. */
export class Script {
  readonly path: string;
  readonly isOnDisk: boolean;
  /** Node's, or a package's that is not bundled. */
  readonly isThirdParty: boolean;
  readonly isPlumbing: boolean;
  readonly isEscapingOrm: boolean;
  mapFile: MapFile | undefined;
  /** Its own lines would mean nothing to a reader. */
  isBundle: boolean;
  readonly #positions = new Map<number, Position>();
  #isProbed = false;
  #modifiedAt: number | undefined;
  #checkedAt = 0;

  /** Each is looked at once, and so is each position in it. */
  static named(name: string): Script {
    if (registry.positionCount >= MAX_POSITIONS || registry.scripts.size >= MAX_POSITIONS) {
      registry.scripts.clear();
      registry.positionCount = 0;
    }
    let script = registry.scripts.get(name);
    if (script === undefined || script.hasChanged()) {
      script = new Script(pathOfScript(name));
      registry.scripts.set(name, script);
    }
    return script;
  }

  constructor(path: string) {
    this.path = path;
    this.isOnDisk = isAbsolute(path);
    this.isPlumbing = isPlumbing(path);
    this.isEscapingOrm = isEscapingOrm(path);
    this.isThirdParty = this.isPlumbing || packageOf(path) !== undefined;
    this.isBundle = !this.isThirdParty && BUILD_FOLDER.test(path);
    if (this.isBundle) this.hasChanged();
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
    if (this.isThirdParty) return false;
    if (!this.#isProbed) this.mapFile = MapFile.beside(this.path);
    this.#isProbed = true;
    this.isBundle ||= this.mapFile !== undefined || column > MINIFIED_COLUMN;
    return this.isBundle;
  }

  /** Why its positions have no lines. */
  get obstacle(): string | undefined {
    if (!this.isBundle || !this.#isProbed) return undefined;
    return this.mapFile === undefined ? "is missing" : this.mapFile.fault;
  }

  hasChanged(): boolean {
    if (!this.isBundle || now() - this.#checkedAt < RECHECK_MS) return false;
    const before = this.#modifiedAt;
    this.#checkedAt = now();
    this.#modifiedAt = modifiedAt(this.path);
    return before !== undefined && before !== this.#modifiedAt;
  }
}

function modifiedAt(path: string): number | undefined {
  try {
    return statSync(path).mtimeMs;
  } catch {
    return undefined;
  }
}
