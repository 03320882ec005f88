import { expect, test } from "vitest";
import { DecayMesh } from "../src/quadrature/decay-mesh.ts";

test("the round-off at the foot of a sigmoid is not chased, and its integral stays exact", () => {
  const span = { from: 0, to: 18, cells: 200, tolerance: 1e-10, abrupt: false };
  const mesh = new DecayMesh(span, (age) => 1 + Math.tanh(2 * (age - 9))).build();
  const terms = mesh.sources.subarray(0, mesh.count).map((source, i) => source * mesh.weights[i]);
  expect(terms.reduce((sum, term) => sum + term)).toBeCloseTo(18, 9);
  expect(mesh.evaluations).toBeLessThan(10_000);
});
