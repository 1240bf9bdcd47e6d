import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/**
 * The page's script and style sheet. This file runs only in a clone: the build calls it once, and puts a function that
 * returns the result in its place (see tsup.config.ts).
 */
export function pageBundle(): { script: string; style: string } {
  const folder = fileURLToPath(new URL("../page/", import.meta.url));
  const { outputFiles } = buildSync({
    absWorkingDir: folder,
    entryPoints: ["main.tsx", "styles/page.css"],
    outdir: "bundle",
    write: false,
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    banner: { js: "/*! Includes Preact. MIT License, Copyright (c) 2015-present Jason Miller. */" },
  });
  const textOf = (extension: string): string =>
    outputFiles
      .filter(({ path }) => path.endsWith(extension))
      .map(({ text }) => text)
      .join("");
  return { script: textOf(".js"), style: textOf(".css") };
}
