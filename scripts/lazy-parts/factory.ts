const IMPORT = /^import (?:([^;"]+) from )?(".+");\n/gm;
const EXPORT = /^export \{([^}]*)\};\n/m;

export interface Factory {
  /** A CommonJS file that exports one function. That takes the bundle's imports, runs it, and gives its exports. */
  readonly code: string;
  /** The import statements that its caller needs. */
  readonly imports: string;
  /** The argument to call it with. */
  readonly argument: string;
}

/** The `[a, b]` of each `a as b` in a list, where `a` alone is `a as a`. */
function namesIn(list: string): [string, string][] {
  return [...list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)].map(([, from = "", to = from]) => [from, to]);
}

/**
 * Rewrites an ES module, as esbuild prints it, so that it requires nothing. One file then serves both formats, and
 * shares the state and the peers of whichever loads it.
 */
export function toFactory(bundle: string): Factory {
  // esbuild repeats an import, under a new name, for each file that has it.
  const keys = new Map<string, string>();
  const imports: string[] = [];
  const parameters: string[] = [];
  for (const [statement, clause = "", source] of bundle.matchAll(IMPORT)) {
    if (clause.includes("*")) throw new Error(`A lazy part must import by name: ${statement}`);
    for (const [name, local] of namesIn(clause.replace(/^[\w$]+/, "default as $&"))) {
      const key = keys.get(name + source) ?? local.replace("$", "_");
      if (!keys.has(name + source)) imports.push(`import { ${name} as ${key} } from ${source};`);
      keys.set(name + source, key);
      parameters.push(`${key}: ${local}`);
    }
  }
  const exported = namesIn(EXPORT.exec(bundle)?.[1] ?? "").map(([local, name]) => `${name}: ${local}`);
  const body = bundle.replace(IMPORT, "").replace(EXPORT, "");
  return {
    // The brackets tell V8 that it is about to run, so that it is parsed once.
    code: `"use strict";
module.exports = (function (imports) {
const { ${parameters.join(", ")} } = imports;
${body}
return { ${exported.join(", ")} };
});
`,
    imports: imports.join("\n"),
    argument: `{ ${[...keys.values()].join(", ")} }`,
  };
}
