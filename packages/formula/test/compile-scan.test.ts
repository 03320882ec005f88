import { expect, test } from "vitest";
import { compileScan, expression } from "../src/index.ts";

const layout = { columns: ["x"], scalars: ["a", "b"], carried: ["sum"], reported: ["x", "t"] };

function scan(assignments) {
  const [x, carried] = [Float64Array.of(1, 2, 3, 4), Float64Array.of(10)];
  compileScan(assignments, layout)(3, [x], [2, 3], carried);
  return { x: [...x], sum: carried[0] };
}

test("a carried name runs through the first entries, and columns are written back", () => {
  const steps = [{ set: { sum: expression`sum + a^2*x` } }, { set: { x: expression`sum` } }];
  expect(scan(steps)).toEqual({ x: [14, 22, 34, 4], sum: 34 });
});

test("the names of one assignment change at once", () => {
  expect(scan([{ set: { sum: expression`x`, x: expression`sum` } }])).toEqual({ x: [10, 1, 2, 4], sum: 3 });
});

test("one formula can be read at several places, and its guard is told which", () => {
  const tree = expression`x*(t + 1)`;
  const guarded = { tree, min: 0, max: 20, outside: (_, { x, t }) => -(x + t) };
  const steps = [
    { set: { y: tree }, where: { t: "a" } },
    { set: { x: guarded }, where: { x: "y", t: "b" } },
  ];
  expect(scan(steps).x).toEqual([12, -9, -12, 4]);
});
