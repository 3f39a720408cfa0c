import type { NextConfig } from "next";
import { resolve } from "node:path";

const config: NextConfig = { turbopack: { root: resolve("../..") }, experimental: { agentUpgrade: false }, agentRules: false };

export default config;
