import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/next/modes.ts"],
    globalSetup: "test/support/global-setup.ts",
    reporters: ["verbose"],
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
