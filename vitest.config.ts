import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { entryPoints } from "./entry-points.ts";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const alias = [
  { find: "@queryd/core/browser", replacement: fromRoot("packages/core/src/browser.ts") },
  { find: "@queryd/drivers", replacement: fromRoot("packages/drivers/src/index.ts") },
  { find: "@queryd/report", replacement: fromRoot("packages/report/src/index.ts") },
  { find: "@queryd/core", replacement: fromRoot("packages/core/src/adapter.ts") },
  ...Object.entries(entryPoints).map(([name, source]) => ({
    find: new RegExp(name === "index" ? "^queryd$" : `^queryd/${name}$`),
    replacement: fromRoot(source),
  })),
];

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    // The default leaves one core idle, which on two doubles the time.
    maxWorkers: availableParallelism(),
    execArgv: ["--expose-gc"],
    testTimeout: 30_000,
    hookTimeout: 120_000,
  },
});
