import { defineConfig } from "tsdown";

// The workspace's sources are reached through the paths of tsconfig.json, so this works without pnpm.
export default defineConfig({
  entry: {
    index: "packages/cli/src/index.ts",
    bin: "packages/cli/src/bin.ts",
    vitest: "packages/cli/src/vitest.ts",
    worker: "packages/cli/src/pool/worker.ts",
  },
  target: "node20",
  fixedExtension: false,
  dts: true,
  deps: { neverBundle: ["vitest"] },
  logLevel: "warn",
});
