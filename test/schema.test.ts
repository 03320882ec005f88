import { exampleNames } from "../packages/cli/src/examples.ts";
import { modelNames } from "../packages/cli/src/models.ts";
import Ajv from "ajv";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { scenarioSchema } from "../scripts/scenario-schema.ts";
import { example, lotka, root, scratch } from "./support/lotka.ts";

const schemaFile = join(root, "scenario.schema.json");
const schema = readFileSync(schemaFile, "utf8");
const validate = new Ajv({ strictTypes: false }).compile(JSON.parse(schema));
const load = (name) => parse(readFileSync(example(name), "utf8"));

/** Where the first line of a file sends an editor. */
function pointer(file) {
  const [, target] = /^# yaml-language-server: \$schema=(\S+)/.exec(readFileSync(file, "utf8")) ?? [];
  return new URL(target, pathToFileURL(file)).href;
}

test("scenario.schema.json matches the models; else run pnpm schema", async () => {
  expect(schema).toBe(await scenarioSchema());
});

describe.each(modelNames)("%s", (model) => {
  const names = exampleNames([model]);

  test("every example points editors to the schema, and meets it", () => {
    for (const name of names) {
      expect(pointer(example(name)), name).toBe(pathToFileURL(schemaFile).href);
      expect(validate(load(name)) ? [] : validate.errors, name).toEqual([]);
    }
  });

  test("the schema refuses a wrong key, scheme or type, and a missing end", () => {
    const faults = [
      { mortalty: 1 },
      { scheme: "best" },
      { time: { end: [1] } },
      { time: {} },
      { model: "other" },
    ];
    expect(faults.filter((fault) => validate({ ...load(names[0]), ...fault }))).toEqual([]);
  });
});

test("a copied example still points to the schema", async () => {
  const out = scratch();
  await lotka(["examples", "hierarchical/forest", "--out", out]);
  expect(pointer(join(out, "forest.yaml"))).toBe(pathToFileURL(schemaFile).href);
});
