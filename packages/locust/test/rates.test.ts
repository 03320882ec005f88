import { compile, reads } from "@lotka/formula";
import { expect, test } from "vitest";
import { problemOf } from "../src/problem.ts";
import { compileLevels } from "../src/rates/level.ts";
import { check, females } from "./support.ts";

const withMortality = (mortality) =>
  problemOf(
    check({ "domain.y": [0, 2], "grid.y": 4, temperature: "20 + t", ...females({ mortality }) }).scenario,
  );

const SEPARABLE = [
  "exp(T/30)*tanh(a)*exp(-x^2 - y^2)",
  "0.1 + sin(a)^2 + (1 + cos(x*y))*T",
  "(a > T/4)*exp(-(x - t)^2)",
];

test.each(SEPARABLE)("no factor of %s is evaluated for each cell", (mortality) => {
  const { terms } = withMortality(mortality).stages[2].rates.mortality;
  expect(terms.flatMap(({ column }) => [...reads(column)])).not.toContain("x");
});

test.each([...SEPARABLE, "T*(2 + sin(a*x))", "2 + sin(a*x*t + y)"])(
  "the factors of %s give its values",
  (mortality) => {
    const problem = withMortality(mortality);
    const direct = compile(problem.stages[2].rates.mortality.formula, ["a", "t", "T", "x", "y"]);
    const column = compileLevels(problem)().moveTo(1.5).stages[2].mortality.at(6);
    column.forEach((value, i) => expect(value).toBeCloseTo(direct(0.25 + i / 2, 1.5, 21.5, 1.5, 1.25), 12));
  },
);
