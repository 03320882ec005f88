import { errorNorms } from "@lotka/core-numerics/error-norms";
import type { Errors, Setup, Study } from "@lotka/harness";
import type { Overrides, RunResult } from "@lotka/model";
import { largestSize } from "@lotka/model/measure";
import { STAGES, type ByStage } from "../stages.ts";
import { knownAnswer } from "./known-answers.ts";
import { relativeErrors } from "./measure.ts";

type Densities = ByStage<(age: number) => number>;
type Declared = Pick<Study, "name" | "description" | "bound"> & { cells: number[]; scheme?: string };

function study(
  { cells, scheme = "cohort", ...declared }: Declared,
  measured: { setup: Setup; decides: string; errors(run: RunResult): Errors },
): Study {
  const levels = cells.map((count) => ({ h: 1 / count, set: { "grid.age": count } }));
  return { ...declared, ...measured, scheme, axes: ["age"], levels, order: 2 };
}

function ofDensities(declared: Declared, setup: Setup, exact: Densities): Study {
  const errors = ({ fields }: RunResult): Errors =>
    errorNorms(
      STAGES.flatMap((stage) => [...fields[stage].values]),
      STAGES.flatMap((stage) => Array.from(fields[stage].axes[0].values, exact[stage])),
    );
  return study(declared, { setup, decides: "max", errors });
}

/** Against the known answer of the same name. */
function ofOutputs(declared: Declared): Study {
  const { setup, exact } = knownAnswer(declared.name);
  const errors = ({ summary }: RunResult): Errors => {
    const each = relativeErrors(summary, exact);
    return { ...each, largest: largestSize(Object.values(each)) };
  };
  return study(declared, { setup, decides: "largest", errors });
}

/** Every rate reads every variable that it may. */
function manufactured(declared: Declared, set: Overrides = {}): Study {
  const keys = {
    maxAge: 2,
    "time.end": 2,
    "aquatic.mortality": "0.3 + 0.1*a + 0.02*p*(1 + a)",
    "aquatic.emergence": "0.5 + 0.3*a",
    "aquatic.growth": "0.6 + 0.2*cos(2*t)",
    "females.mortality": "0.25 + 0.1*a^2",
    "females.fecundity": "8*m/(1 + m + a)",
    "males.weight": "1.5 - a/2",
    manufactured: {
      aquatic: "(2 + sin(t - a/2))*exp(-a)",
      females: "(1 + cos(t)/2)/(1 + a)",
      males: "(1 + sin(2*t)/2)*exp(-a/2)",
    },
  };
  return ofDensities(
    declared,
    { example: "exact-ode", set: { ...keys, ...set } },
    {
      aquatic: (age) => (2 + Math.sin(2 - age / 2)) * Math.exp(-age),
      females: (age) => (1 + Math.cos(2) / 2) / (1 + age),
      males: (age) => (1 + Math.sin(4) / 2) * Math.exp(-age / 2),
    },
  );
}

const TRACKED = { form: "reduced", control: { law: "track", target: "2 + sin(t)", min: -100 } };
const swollen = (age: number): number => (1 + 0.3 * Math.sin(5)) * Math.exp(-age);
const USUAL = [50, 100, 200, 400];

export const studies: readonly Study[] = [
  manufactured({
    name: "manufactured-full",
    description: "A chosen solution of the full form, with crowded larvae, mate limitation and a schedule.",
    cells: USUAL,
    bound: 1e-5,
  }),
  manufactured(
    {
      name: "manufactured-reduced",
      description: "The same solution in the reduced form, under the law `track`.",
      cells: USUAL,
      bound: 3e-5,
    },
    TRACKED,
  ),
  manufactured(
    {
      name: "manufactured-paper",
      description: "The reduced form under `track` again, in the paper's variables.",
      scheme: "paper",
      cells: USUAL,
      bound: 3e-5,
    },
    { ...TRACKED, scheme: "paper" },
  ),
  ofDensities(
    {
      name: "separable",
      description: "An exact solution without sources, in which competition, growth and effort vary in time.",
      cells: USUAL,
      bound: 2e-5,
    },
    { example: "exact-separable" },
    { aquatic: (age) => 4 * swollen(age), females: swollen, males: swollen },
  ),
  ofOutputs({
    name: "exact-ode",
    description: "Densities with jumps, under rates that read the totals but not the age.",
    cells: [100, 200, 400, 800],
    bound: 5e-6,
  }),
  ofOutputs({
    name: "periodic-full",
    description: "The full form in the periodic environment of Figure 1.",
    cells: USUAL,
    bound: 1.5e-5,
  }),
  ofOutputs({
    name: "uneven-paper",
    description: "The paper's scheme from a start that is far from the steady shape.",
    scheme: "paper",
    cells: USUAL,
    bound: 6e-6,
  }),
  ofOutputs({
    name: "stabilize-full",
    description: "The full form under the law `stabilize`, with the effort and its integral.",
    cells: USUAL,
    bound: 2e-5,
  }),
  ofOutputs({
    name: "linearize-full",
    description: "The full form under `linearize`, whose effort is solved for at each step.",
    cells: USUAL,
    bound: 4e-5,
  }),
  ofOutputs({
    name: "saturated-reduced",
    description: "The reduced form under `track`, with the effort at a bound for three quarters of the time.",
    cells: [26, 50, 100, 200],
    bound: 3e-5,
  }),
  ofOutputs({
    name: "saturated-full",
    description: "The full form under `linearize`, within the same narrow bounds.",
    cells: [26, 50, 100, 200],
    bound: 4e-5,
  }),
  ofOutputs({
    name: "generation-cycles",
    description: "Growing cycles, under mortalities that are unbounded at the maximum age.",
    cells: [100, 200, 400, 800],
    bound: 1.2e-4,
  }),
];
