import { errorNorms } from "@lotka/core-numerics/error-norms";
import type { Errors, Setup, Study } from "@lotka/harness";
import type { Overrides, RunResult } from "@lotka/model";
import { STAGES } from "../scenario.ts";
import { cellsOf, densities, differences, totalsError } from "./measure.ts";
import { twoModes } from "./modes.ts";

type Levels = Study["levels"];

const levels = (counts: readonly number[], set: (count: number) => Overrides): Levels =>
  counts.map((count) => ({ h: 1 / count, set: set(count) }));

const END = 0.25;
const MAX_AGES = [1, 1.5, 2, 2.5];

/** The solution that the example `manufactured` spells out the forcing for. */
export const CHOSEN = Object.fromEntries(
  STAGES.map((name, j) => [
    name,
    `(${j + 1} + 0.5*sin(2*t))*(1 - a/${MAX_AGES[j]})*exp(2*a/${MAX_AGES[j]})*(1 + 0.5*cos(pi*x))*(1 + 0.3*cos(pi*y))`,
  ]),
);

const forced = (scheme: string, steps: number, grid: Record<string, number>): Setup => ({
  example: "manufactured",
  set: { scheme, manufactured: CHOSEN, time: { end: END, step: END / steps }, grid },
});

function forcedErrors(run: RunResult): Errors {
  const exact = STAGES.flatMap((name, j) => {
    const field = run.fields[name];
    return cellsOf(field).map((cell) => {
      const [x, y, age] = cell.map((index, k) => field.axes[k].values[index]);
      const [z, inSpace] = [
        age / MAX_AGES[j],
        (1 + 0.5 * Math.cos(Math.PI * x)) * (1 + 0.3 * Math.cos(Math.PI * y)),
      ];
      return (j + 1 + 0.5 * Math.sin(2 * END)) * (1 - z) * Math.exp(2 * z) * inSpace;
    });
  });
  return errorNorms(densities(run), exact);
}

type Bounds = Record<"age" | "x" | "y" | "time" | "all", number>;

function manufacturedStudies(scheme: string, order: number, bounds: Bounds): Study[] {
  const shared = (name: keyof Bounds, what: string): Omit<Study, "axes" | "setup" | "levels" | "order"> => ({
    name: `${scheme}-${name}`,
    description: `A manufactured solution on a map, with every term active and derived forcing, refined in ${what}.`,
    scheme,
    decides: "L1",
    bound: bounds[name],
  });
  const alone = (axis: keyof Bounds, expected: number, setup: Setup, counts: number[]): Study => ({
    ...shared(axis, `${axis} alone`),
    axes: [axis],
    setup,
    levels: levels(counts, (count) =>
      axis === "time" ? { "time.step": END / count } : { [`grid.${axis}`]: count },
    ),
    order: expected,
    differences,
  });
  return [
    alone("age", order, forced(scheme, 800, { age: 16, x: 2, y: 2 }), [16, 32, 64, 128]),
    alone("x", 2, forced(scheme, 100, { age: 12, x: 4, y: 3 }), [4, 8, 16, 32]),
    alone("y", 2, forced(scheme, 100, { age: 12, x: 3, y: 4 }), [4, 8, 16, 32]),
    alone("time", order, forced(scheme, 40, { age: 12, x: 4, y: 4 }), [40, 80, 160, 320]),
    {
      ...shared("all", "age, space and time together"),
      axes: ["age", "x", "y", "time"],
      setup: forced(scheme, 1, {}),
      levels: levels([16, 32, 64], (age) => ({
        grid: { age, x: age / 4, y: age / 4 },
        "time.step": END / ((scheme === "paper" ? 3 : 5) * age),
      })),
      order,
      errors: forcedErrors,
    },
  ];
}

function eigenmode(ageDiffusion: number): ReturnType<typeof twoModes> {
  const stage = { maxAge: 2, growth: 1.2, diffusion: 0.1, mortality: 0.3, output: 2 };
  const stages = [{ ...stage, maxAge: 1.5 }, stage, { ...stage, output: 5 }, stage];
  return twoModes({ length: 4, sexRatio: 0.4, ageDiffusion, stages }, 1);
}

/** `ageDiffusion` may follow the number of age cells. */
function modeStudy(
  name: string,
  description: string,
  ageDiffusion: (cells: number) => number,
  bound: number,
): Study {
  const counts = [40, 80, 120, 180];
  return {
    name,
    description,
    scheme: "muscl",
    axes: ["age", "time"],
    setup: { data: eigenmode(ageDiffusion(counts[0])).data },
    levels: levels(counts, (age) => ({
      grid: { age, x: 1 },
      ageDiffusion: ageDiffusion(age),
      stages: eigenmode(ageDiffusion(age)).data.stages,
    })),
    order: 2,
    decides: "totals",
    bound,
    errors: (run) => ({ totals: totalsError(run, eigenmode(Number(run.scenario.ageDiffusion)).exact) }),
  };
}

export const studies: readonly Study[] = [
  ...manufacturedStudies("muscl", 2, { age: 3e-4, x: 1.6e-3, y: 1e-3, time: 9e-7, all: 4.5e-4 }),
  ...manufacturedStudies("paper", 1, { age: 0.015, x: 1.6e-3, y: 1e-3, time: 1.2e-4, all: 0.03 }),
  modeStudy(
    "muscl-pure-ageing",
    "An exact eigenmode without diffusion in age, at the automatic step.",
    () => 0,
    1.5e-5,
  ),
  modeStudy(
    "muscl-cell-wide-layer",
    "Exact eigenmodes whose boundary layer is about half a cell thick on every grid, the hardest width.",
    (cells) => 1.2 / cells,
    1.5e-5,
  ),
  modeStudy(
    "muscl-boundary-layer",
    "An exact eigenmode with a resolved boundary layer at the maximum age.",
    () => 0.5,
    8e-6,
  ),
];
