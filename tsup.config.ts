import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";
import { defineConfig } from "tsup";
import { entryPoints, lazyParts } from "./entry-points.ts";
import { pageBundle } from "./packages/report/src/document/page-bundle.ts";
import { loadLazily, toAscii } from "./scripts/lazy-parts/plugin.ts";

const entry = { ...entryPoints, bin: "packages/command/src/bin.ts" };

// The page is bundled now, so that users need neither esbuild nor Preact.
const bundledPage: Plugin = {
  name: "bundled-page",
  setup(build) {
    build.onLoad({ filter: /packages[\\/]report[\\/]src[\\/]document[\\/]page-bundle\.ts$/ }, () => ({
      contents: `export const pageBundle = () => (${JSON.stringify(pageBundle())});`,
    }));
  },
};

const forNode = defineConfig({
  entry,
  format: ["esm", "cjs"],
  target: "node20",
  removeNodeProtocol: false,
  // The entry points share one copy of the core, in CommonJS too.
  splitting: true,
  // With this, Rollup writes the CommonJS. Without it Sucrase does, and turns every `?.` into a slow function call.
  treeshake: true,
  // `npm run typecheck` does the checking.
  dts: { entry: entryPoints, compilerOptions: { noCheck: true, ignoreDeprecations: "6.0" } },
  plugins: [{ name: "ascii", renderChunk: (code) => ({ code: toAscii(code) }) }],
  esbuildPlugins: [
    loadLazily(Object.values(entry), lazyParts, [bundledPage]),
    {
      // esbuild makes a chunk for each set of entry points that reach a file, and each chunk slows an import. With the
      // shared indexes importing each other, every entry point reaches all of them.
      name: "one-core-chunk",
      setup(build) {
        build.onLoad({ filter: /packages[\\/]core[\\/]src[\\/](adapter|public)\.ts$/ }, async ({ path }) => ({
          contents: `${await readFile(path, "utf8")}\nimport "./adapter.ts"; import "./public.ts"; import "@queryd/drivers";`,
          loader: "ts",
        }));
        // Likewise, the assertions and the runners' set-up share one chunk.
        build.onLoad({ filter: /packages[\\/]testing[\\/]src[\\/]index\.ts$/ }, async ({ path }) => ({
          contents: `${await readFile(path, "utf8")}\nimport "./runners/run-in-scope.ts";`,
          loader: "ts",
        }));
      },
    },
  ],
  esbuildOptions(options, { format }) {
    // Nothing imports the command, so one format is enough.
    if (format === "cjs") options.entryPoints = entryPoints;
    // Call-site capture recognises queryd's own files by this prefix.
    options.chunkNames = "queryd-[hash]";
  },
});

// Built apart, since it must share no chunk with the rest. Only bundlers read it, so one format is enough.
const forEdge = defineConfig({ entry: { edge: "packages/http/src/edge.ts" }, format: "esm", target: "es2022" });

export default [forNode, forEdge];
