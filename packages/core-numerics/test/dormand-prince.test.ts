import { expect, test } from "vitest";
import { DormandPrince } from "../src/dormand-prince.ts";

function solve(derivative, start, end, tolerance) {
  const solver = new DormandPrince(derivative, start, { step: 1, tolerance });
  solver.floor.fill(1);
  let steps = 0;
  for (let time = 0; time < end; steps++) time += solver.advance(end - time);
  return { state: solver.state, steps };
}

const oscillator = ([x, v], slope) => slope.set([v, -x]);

test("it follows an oscillator to about the tolerance, in steps that show fifth order", () => {
  const [loose, tight] = [1e-6, 1e-11].map((tolerance) => solve(oscillator, [0, 1], 20, tolerance));
  expect(Math.abs(tight.state[0] - Math.sin(20))).toBeLessThan(1e-9);
  expect(tight.steps / loose.steps).toBeCloseTo(10, 0);
});

test("it steps across a jump in the derivative", () => {
  const { state } = solve(([x], slope) => slope.set([x < 1 ? 1 : 3]), [0], 2, 1e-10);
  expect(state[0]).toBeCloseTo(4, 6);
});

test("a derivative that is not a number gives a step that is not one", () => {
  const solver = new DormandPrince((_, slope) => slope.fill(NaN), [1], { step: 1, tolerance: 1e-6 });
  expect(solver.advance()).toBeNaN();
});
