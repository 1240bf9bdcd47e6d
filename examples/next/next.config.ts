import type { NextConfig } from "next";

export default {
  experimental: {
    // Only `next build --webpack` needs this for source lines. Turbopack writes the maps anyway.
    serverSourceMaps: true,
    agentUpgrade: false,
  },
  agentRules: false,
  typescript: { ignoreBuildErrors: true },
} satisfies NextConfig;
