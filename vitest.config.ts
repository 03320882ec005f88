import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ["test/**/*.test.ts", "packages/*/test/**/*.test.ts", "benchmarks/**/*.test.ts"],
    globalSetup: `${root}test/support/build-bundle.ts`,
    // The bundle runs as users run it: vitest's module wrapper would slow its loops.
    server: { deps: { external: [/\/dist\//] } },
    // A package's files share a process, and with it their imports and V8's compiled code.
    isolate: false,
    restoreMocks: true,
    // These only catch hangs. No test judges speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
