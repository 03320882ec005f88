import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exampleNames, examplePath } from "../../src/examples.ts";
import { modelNames } from "../../src/models.ts";
import { loadScenario } from "../../src/with-scenario.ts";
import { faultsOf, mutated, save, survive } from "./support.ts";

const stand = `model: hierarchical
domain: {x: [0, 1]}
grid: {x: 20}
time: {end: 4}
growth: 1 - x
initial: 1 - x
`;

test("all the faults of a file come together, in its order, each with its file, line and key", async () => {
  const table = save("inflow.csv", "t,v\n0,1\n0,2\n");
  const file = save(
    "faulty.yaml",
    `${stand.replace("end: 4", "end: 4,5")}mortalty: 1
fertility: 2x
grid: {x: 40}
weight: 0,5
inflow: {file: inflow.csv}
constants:
  B: 1
definitions: {rain: {file: absent.csv}}
`,
  );
  const fault = (line, key, cause) => ({ file, line, key, message: expect.stringContaining(cause) });
  expect(await faultsOf(() => loadScenario(file))).toEqual([
    fault(4, "time.end", "decimal comma"),
    fault(7, "mortalty", 'did you mean "mortality"?'),
    fault(8, "fertility", "write 2*x"),
    fault(9, "grid", "duplicated key"),
    fault(10, "weight", "decimal comma"),
    fault(13, "constants.B", "a variable of this model"),
    fault(14, "definitions.rain", "absent.csv: there is no such file"),
    { ...fault(3, "inflow", "repeated"), file: table },
  ]);
});

test.each([
  ["model", "Model", 1],
  ["growth", "grwth", 5],
])("the required key %s misspelt as %s is one fault", async (name, key, line) => {
  const file = save("stand.yaml", stand.replace(name, key));
  expect(await faultsOf(() => loadScenario(file))).toEqual([
    { file, line, key, message: `unknown key; did you mean "${name}"?` },
  ]);
});

test("a fault in a value from --set is blamed on no line", async () => {
  const file = save("stand.yaml", stand);
  expect(await faultsOf(() => loadScenario(file, { set: { "time.end": -1 } }))).toEqual([
    { file, key: "time.end", message: expect.stringContaining("(from --set)") },
  ]);
});

test.each(modelNames)("a mutated scenario of %s loads or gives an input error", async (model) => {
  const samples = exampleNames([model])
    .map((name) => readFileSync(examplePath(name), "utf8").replace(/^#.*\n/gm, ""))
    .filter((text) => !text.includes("file:"));
  const pieces = [
    ..."{}[]:,\"'#&*!|>-?\t0.−“",
    ": ",
    "null",
    ".inf",
    "1e308",
    "<<: ",
    "__proto__",
    "*a",
    "&a ",
  ];
  const accepted = await survive(mutated(samples, pieces), 100, (bytes) =>
    loadScenario(save("mutant.yaml", bytes)),
  );
  expect(accepted).toBeGreaterThan(0.02);
});

test("a hundred faults are shown, and the rest are counted", async () => {
  const constants = Array.from({ length: 150 }, (_, k) => `  k${k}: q${k}\n`).join("");
  const faults = await faultsOf(() => loadScenario(save("many.yaml", `${stand}constants:\n${constants}`)));
  expect(faults).toHaveLength(101);
  expect(faults[100].message).toBe("and 50 more faults");
});
