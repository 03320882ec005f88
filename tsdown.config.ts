import { defineConfig } from "tsdown";

// Every command loads these. As some 200 files they would take Node longer to find than a small run takes.
const INLINED = ["commander", "csv-parse", "fastest-levenshtein", "jsep", "yaml", "zod"];

// What every run needs goes into one file, for the same reason.
const CORE =
  /packages.(core-numerics|cli.src.(input|output|terminal|run\.ts|with-scenario)|harness.src.estimate)/;
const isCore = (id: string): boolean => CORE.test(id) && !id.endsWith(".d.ts");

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
  deps: {
    neverBundle: ["vitest"],
    alwaysBundle: (id, importer) => INLINED.includes(id.split("/")[0]) && !importer?.endsWith(".d.ts"),
    onlyBundle: INLINED,
  },
  outputOptions: { codeSplitting: { groups: [{ name: "core", test: isCore }] } },
  copy: INLINED.map((name) => ({ from: `node_modules/${name}/LICENSE*`, to: `dist/licenses/${name}` })),
  logLevel: "warn",
});
