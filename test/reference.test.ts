import { analyze, loadScenario, run } from "lotka";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "./support/lotka.ts";

const folder = join(root, "test/reference");
const commands = { run: (scenario) => run(scenario, { estimate: false, fields: false }), analyze };

for (const file of readdirSync(folder)) {
  describe(basename(file, ".json"), () => {
    const { cases } = JSON.parse(readFileSync(join(folder, file), "utf8"));
    for (const { scenario, command, set = {}, expect: expected, source } of cases) {
      test(`${command} ${basename(scenario)} ${JSON.stringify(set)} agrees with: ${source}`, async () => {
        const result = await commands[command](await loadScenario(join(root, scenario), { set }));
        for (const [path, { value, rtol = 0, atol = 0 }] of Object.entries(expected)) {
          const found = path.split(".").reduce((node, key) => node?.[key], result);
          expect
            .soft(Math.abs(found - value), `${path} is ${found}, expected ${value}`)
            .toBeLessThanOrEqual(atol + rtol * Math.abs(value));
        }
      });
    }
  });
}
