import { expect, test } from "vitest";
import { expression, pulses } from "../src/index.ts";

test.each([
  ["a window", expression`x > 3.3 && x < 3.301 ? 5 : 1`, 4, 0.001],
  ["a gap", expression`abs(x - 7) < 0.002 ? 0 : 2`, 2, 0.004],
  ["a narrow bell", expression`3*exp(-((x - 4.1)/1e-4)^2)`, 3, 2e-4 * Math.sqrt(Math.LN2)],
  ["a fast wave", expression`sin(2*pi*100*x + 4)`, 2, 0.005],
  ["a fall from the start", expression`exp(-50*x)`, 1, Math.LN2 / 50],
])("pulses gives the height and width of %s", (_, tree, height, width) => {
  const found = pulses(tree, "x", 0, 10).filter(
    (pulse) => Math.abs(pulse.height / height - 1) < 0.1 && Math.abs(pulse.width / width - 1) < 0.1,
  );
  expect(found.length).toBeGreaterThan(0);
  expect(pulses(tree, "x", 0, 10).filter((pulse) => !pulse.atEnd && pulse.width < width / 2)).toEqual([]);
});

test("a constant has no pulse, and a lone step only the two sides of the interval", () => {
  expect(pulses(expression`sin(x)^2 + cos(x)^2`, "x", 0, 10)).toEqual([]);
  expect(pulses(expression`x < 4 ? 1 : 3`, "x", 0, 10)).toEqual([
    { height: 2, width: expect.closeTo(4, 9), share: expect.closeTo(8 / 22, 2), atEnd: true },
    { height: 2, width: expect.closeTo(6, 9), share: expect.closeTo(12 / 22, 2), atEnd: true },
  ]);
});
