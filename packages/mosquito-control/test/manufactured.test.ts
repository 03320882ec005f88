import { expect, test } from "vitest";
import { problemOf } from "../src/problem.ts";
import { check, idle, run } from "./support.ts";

const scenario = {
  ...idle,
  maxAge: 2,
  sexRatio: 0.4,
  competition: "0.2 + 0.1*sin(t)",
  aquatic: { mortality: "0.3 + 0.02*p*a", emergence: "0.5 + a", growth: "1 + t", capacity: "2 + cos(t)" },
  females: { mortality: "0.25*a", fecundity: "5*m/(1 + m + a)" },
  males: { mortality: 0.4, weight: "2 - a" },
  control: { law: "schedule", effort: "0.1*t" },
  manufactured: {
    aquatic: "(2 + sin(t - a/2))*exp(-a)",
    females: "(1 + cos(t)/2)/(1 + a)",
    males: "(1 + sin(2*t)/2)*exp(-a/2)",
  },
};
const chosen = {
  aquatic: (a, t) => (2 + Math.sin(t - a / 2)) * Math.exp(-a),
  females: (a, t) => (1 + Math.cos(t) / 2) / (1 + a),
  males: (a, t) => (1 + Math.sin(2 * t) / 2) * Math.exp(-a / 2),
};

test("the forcing is the finite-difference residual of the equations and their birth laws", async () => {
  const { forcing, ages } = await problemOf(check(scenario).scenario, { warn() {}, async pause() {} });
  const t = 0.7;
  const sum = (stage, weight = () => 1) =>
    Array.from({ length: 20_000 }, (_, j) => (j + 0.5) / 1e4).reduce(
      (total, a) => total + (weight(a) * chosen[stage](a, t)) / 1e4,
      0,
    );
  const [p, females, males] = Object.keys(chosen).map((stage) => sum(stage));
  const competition = 0.2 + 0.1 * Math.sin(t);
  const rates = {
    aquatic: (a) => (1 + t) * (1 - (competition * p) / (2 + Math.cos(t))) - 0.1 * t - 0.3 - 0.02 * p * a,
    females: (a) => -0.25 * a - competition * females,
    males: () => -0.4 - competition * males,
  };
  const [mates, emergence] = [sum("males", (a) => 2 - a), sum("aquatic", (a) => 0.5 + a)];
  const births = {
    aquatic: sum("females", (a) => (5 * mates) / (1 + mates + a)),
    females: 0.4 * emergence,
    males: 0.6 * emergence,
  };
  for (const [stage, density] of Object.entries(chosen)) {
    expect(forcing.births(t)[stage]).toBeCloseTo(density(0, t) - births[stage], 7);
    ages.forEach((a, j) => {
      const transport = (density(a + 1e-5, t + 1e-5) - density(a - 1e-5, t - 1e-5)) / 2e-5;
      expect(forcing.sources(t)[stage][j]).toBeCloseTo(transport - rates[stage](a) * density(a, t), 7);
    });
  }
});

test("maxError falls fourfold when the cells are halved", async () => {
  const error = async (cells) => (await run(scenario, { "grid.age": cells })).summary.maxError;
  expect((await error(100)) / (await error(200))).toBeCloseTo(4, 0);
});
