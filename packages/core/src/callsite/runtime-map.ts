import module from "node:module";
import type { SourceMap } from "./source-map.ts";

/** The map that Node read when it last loaded a script of this name. It does so under --enable-source-maps, as in `next dev`. */
export function runtimeMapOf(name: string): SourceMap | undefined {
  const map = module.findSourceMap?.(name);
  if (!map) return undefined;
  return {
    // Node keeps it anyway.
    byteCount: 0,
    find(line, column) {
      const entry: Partial<module.SourceMapping> = map.findEntry(line - 1, column - 1);
      const { originalSource: source, originalLine = 0, originalColumn = 0 } = entry;
      // Node gives the nearest mapping before, even from another line, which is then another statement's.
      if (source === undefined || entry.generatedLine !== line - 1) return undefined;
      return { source, line: originalLine + 1, column: originalColumn + 1 };
    },
  };
}
