import type { NextConfig } from "next";

const config: NextConfig = {
  // Next.js would otherwise ask the npm registry about upgrades, and write an AGENTS.md.
  experimental: { agentUpgrade: false },
  agentRules: false,
};

export default config;
