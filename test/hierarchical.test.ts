import { loadScenario, run } from "lotka";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/lotka.ts";

async function sharedEnvironment(set) {
  const file = join(root, "examples/hierarchical/shared-environment.yaml");
  const scenario = await loadScenario(file, { set: { "time.save": 1, ...set } });
  const { series, summary } = await run(scenario, { estimate: false });
  const errors = series.t.map((t, i) => series.population[i] / (1 / 6 + Math.exp(-0.225 * t * t) / 4) - 1);
  return { error: Math.max(...errors.map(Math.abs)), nodeSteps: summary.nodeSteps };
}

test("shared-environment is right to 1e-4 within 250,000 node-steps, and to 1e-7 when refined", async () => {
  const { error, nodeSteps } = await sharedEnvironment({});
  expect(error).toBeLessThan(1e-4);
  expect(nodeSteps).toBeLessThan(250_000);
  expect((await sharedEnvironment({ "grid.x": 96, "time.step": 1 / 320 })).error).toBeLessThan(1e-7);
});
