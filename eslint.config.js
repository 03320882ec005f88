import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import { readdirSync } from "node:fs";
import { URL } from "node:url";
import tseslint from "typescript-eslint";

const packages = readdirSync(new URL("packages", import.meta.url));
const base = ["core-numerics", "formula"];
const layers = {
  "core-numerics": [],
  formula: [],
  model: base,
  harness: ["model", ...base],
  report: ["model", ...base],
  cli: packages,
};
const models = packages.filter((name) => !(name in layers));

/** Lets `files` import the workspace packages `allowed`, and only the types of `typesOnly`. */
function imports(files, { allowed, typesOnly = [], computesOnly = false }) {
  const patterns = packages
    .filter((name) => !allowed.includes(name))
    .map((name) => ({
      regex: `^@lotka/${name}(/|$)`,
      allowTypeImports: typesOnly.includes(name),
      message: "Imports point one way: see docs/architecture.md.",
    }));
  patterns.push({
    regex: `^(\\.\\./)+(packages/)?(${packages.join("|")})/src/`,
    message: "Import another package by its name.",
  });
  if (computesOnly) patterns.push({ regex: "^(node:)?fs(/|$)", message: "Solvers read no files." });
  return {
    files: [files],
    rules: {
      "@typescript-eslint/no-restricted-imports": ["error", { patterns }],
      "no-console": "error",
    },
  };
}

export default defineConfig(
  globalIgnores(["**/dist/", "**/generated/", "reports/"]),
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { eqeqeq: "error", "@typescript-eslint/consistent-type-imports": "error" } },
  {
    files: ["packages/*/src/**/*.ts", "benchmarks/**/*.ts", "scripts/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  // AssemblyScript has no `import type`.
  { files: ["packages/*/kernel/*.ts"], rules: { "@typescript-eslint/consistent-type-imports": "off" } },
  Object.entries(layers).map(([name, allowed]) =>
    imports(`packages/${name}/src/**`, {
      allowed,
      typesOnly: name === "report" ? ["harness"] : [],
      computesOnly: name !== "cli",
    }),
  ),
  models.flatMap((name) => {
    const options = { allowed: ["model", ...base], computesOnly: true };
    return [
      imports(`packages/${name}/src/**`, options),
      imports(`packages/${name}/src/verification/**`, { ...options, typesOnly: ["harness"] }),
    ];
  }),
);
