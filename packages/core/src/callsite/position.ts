import type { Callsite } from "../records/callsite.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import { formattedPosition } from "./frames.ts";
import { packageOf } from "./packages.ts";
import type { Script } from "./script.ts";
import type { SourcePosition } from "./source-map.ts";
import { pathOfScript, pathOfSource } from "./source-path.ts";

/** One place in the code that runs, and the line of source that it was made from. */
export class Position {
  readonly script: Script;
  readonly #line: number;
  readonly #column: number;
  readonly #name: string | undefined;
  #source: Callsite | undefined;
  #isKnown = false;

  constructor(script: Script, frame: NodeJS.CallSite) {
    this.script = script;
    this.#line = frame.getLineNumber() ?? 0;
    this.#column = frame.getColumnNumber() ?? 0;
    this.#name = frame.getFunctionName() || undefined;
    const shown = formattedPosition(frame);
    const isMapped =
      shown &&
      (pathOfScript(shown.source) !== script.path || shown.line !== this.#line || shown.column !== this.#column);
    if (isMapped) this.#learn(shown, script.path, this.#name);
    else if (!script.needsMap(this.#column))
      this.#learn({ source: script.path, line: this.#line, column: this.#column }, script.path, this.#name);
    else script.mapFile?.request();
  }

  /** Its map has yet to be read. */
  get isPending(): boolean {
    if (this.#isKnown) return false;
    const { mapFile } = this.script;
    mapFile?.request();
    if (mapFile !== undefined && mapFile.map === undefined && mapFile.fault === undefined) return true;
    // A bundler may have shortened the function's name.
    const name = (this.#name?.length ?? 0) > 2 ? this.#name : undefined;
    this.#learn(this.script.map?.find(this.#line, this.#column), mapFile?.path ?? this.script.path, name);
    return false;
  }

  /** `undefined` for code that a bundler made up, or whose map is of no use. */
  get source(): Callsite | undefined {
    return this.isPending ? undefined : this.#source;
  }

  #learn(position: SourcePosition | undefined, relativeTo: string, name: string | undefined): void {
    this.#isKnown = true;
    const file = position && pathOfSource(position.source, relativeTo);
    if (position === undefined || file === undefined) return;
    const { line, column } = position;
    this.#source = Object.freeze(withoutUndefined({ file, line, column, function: name, dependency: packageOf(file) }));
  }
}
