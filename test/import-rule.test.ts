import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { root } from "./support/lotka.ts";

const eslint = new ESLint({ cwd: root });

test.each([
  ["locust/src/a.ts", 'import "@lotka/model";', true],
  ["locust/src/a.ts", 'import "@lotka/hierarchical";', false],
  ["locust/src/a.ts", 'import "../../hierarchical/src/index.ts";', false],
  ["locust/src/a.ts", 'import "node:fs";', false],
  ["locust/src/a.ts", 'export type { Study } from "@lotka/harness";', false],
  ["locust/src/verification/a.ts", 'export type { Study } from "@lotka/harness";', true],
  ["locust/src/verification/a.ts", 'import "@lotka/harness";', false],
  ["harness/src/a.ts", 'import "@lotka/locust";', false],
  ["report/src/a.ts", 'import "@lotka/cli";', false],
  ["formula/src/a.ts", 'import "@lotka/model";', false],
  ["cli/src/a.ts", 'import "@lotka/locust";', true],
])("in %s, %s is allowed: %s", async (file, code, allowed) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    allowed ? [] : ["@typescript-eslint/no-restricted-imports"],
  );
});
