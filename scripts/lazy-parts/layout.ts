import { resolve } from "node:path";
import { buildSync } from "esbuild";

/** The part that every other is within, and that an import loads. */
export const EAGER = "";

export function parentOf(part: string): string {
  return part.slice(0, Math.max(part.lastIndexOf("/"), 0));
}

function commonPart(a: string, b: string): string {
  return a === b ? a : a.length > b.length ? commonPart(parentOf(a), b) : commonPart(a, parentOf(b));
}

/** Which part each source file is built into: the innermost that holds all who import it. Paths are absolute. */
export class Layout {
  readonly #entries = new Map<string, string>();
  readonly #owners = new Map<string, string>();
  /** For each file, the files that its specifiers name. */
  readonly #imports = new Map<string, Map<string, string>>();

  constructor(entryPoints: readonly string[], parts: Record<string, readonly string[]>) {
    for (const [part, files] of Object.entries(parts)) for (const file of files) this.#entries.set(resolve(file), part);
    const { metafile } = buildSync({
      entryPoints: [...entryPoints],
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      packages: "external",
      metafile: true,
      write: false,
      outdir: "unwritten",
    });
    for (const [file, { imports }] of Object.entries(metafile.inputs)) {
      const own = imports.filter(({ external }) => !external);
      this.#imports.set(resolve(file), new Map(own.map(({ original = "", path }) => [original, resolve(path)])));
    }
    for (const [part, files] of Object.entries({ [EAGER]: entryPoints, ...parts })) this.#claim(part, files);
  }

  /** The part that `file` leads into, if any. */
  partBehind(file: string): string | undefined {
    return this.#entries.get(file);
  }

  ownerOf(file: string): string | undefined {
    return this.#owners.get(file);
  }

  /** It gives `undefined` for a built-in module or a package. */
  resolve(specifier: string, importer: string): string | undefined {
    return this.#imports.get(importer)?.get(specifier);
  }

  /** The files outside the part that `file` leads into that import it, each with its specifier. */
  importersOutside(file: string): [string, string][] {
    const part = this.#entries.get(file) ?? EAGER;
    return [...this.#imports]
      .filter(([importer]) => commonPart(this.#owners.get(importer) ?? part, part) !== part)
      .flatMap(([importer, imports]) =>
        [...imports].flatMap(([specifier, path]): [string, string][] => (path === file ? [[importer, specifier]] : [])),
      );
  }

  #claim(part: string, roots: readonly string[]): void {
    const reached = new Set(roots.map((file) => resolve(file)));
    for (const file of reached) {
      this.#owners.set(file, commonPart(part, this.#owners.get(file) ?? part));
      for (const next of this.#imports.get(file)?.values() ?? []) if (!this.#entries.has(next)) reached.add(next);
    }
  }
}
