import {
  brief,
  choiceKey,
  commonKeys,
  countKey,
  formulaKey,
  numberKey,
  type Fault,
  type Formula,
} from "@lotka/model";
import { z } from "zod";

export const FEWEST_CELLS = 2;

const nonNegative = { atLeast: 0 };
const positive = { above: 0 };

const initial = (who: string): z.ZodType<Formula> =>
  formulaKey(
    `The density of ${who} at t = 0, where \`steady\` is their steady density`,
    ["a", "steady"],
    nonNegative,
  ).prefault("steady");

const chosen = (who: string): z.ZodType<Formula> =>
  formulaKey(
    `A chosen density of ${who}, from which the start and the forcing follow`,
    ["a", "t"],
    nonNegative,
  );

const atSteadyState = (what: string, key: string): string =>
  `The ${what} at which the steady state is taken; by default the mean of \`${key}\` up to the end time`;

export const schema = z.strictObject({
  ...commonKeys({
    name: "mosquito-control",
    schemes: ["cohort", "paper"],
    step: "The step, which can only be `maxAge`/`grid.age`",
  }),
  form: choiceKey("The three-stage equations, or the paper's reduction of them", ["full", "reduced"]),
  maxAge: numberKey("The age that no individual of any stage outlives", positive),
  grid: z.strictObject({
    age: countKey("The number of age cells, whose width is also the step", FEWEST_CELLS),
  }),
  sexRatio: numberKey("The share of females among emerging adults", { above: 0, below: 1 }).prefault(0.5),
  competition: formulaKey("The strength of competition within each stage", ["t"], nonNegative),
  aquatic: z.strictObject({
    mortality: formulaKey("The aquatic death rate, where p is the aquatic total", ["a", "p"], nonNegative),
    emergence: formulaKey("The rate at which the aquatic stage yields adults", ["a"], nonNegative),
    growth: formulaKey("The logistic growth rate of the aquatic stage", ["t"], nonNegative),
    capacity: formulaKey(
      "The capacity: crowding cancels growth at p = capacity/competition",
      ["t"],
      positive,
    ),
    initial: initial("the aquatic stage"),
  }),
  females: z.strictObject({
    mortality: formulaKey("The death rate of females", ["a"], nonNegative),
    fecundity: formulaKey(
      "The eggs per female and time, where m is the weighted males",
      ["a", "m"],
      nonNegative,
    ),
    initial: initial("females"),
  }),
  males: z.strictObject({
    mortality: formulaKey("The death rate of males", ["a"], nonNegative),
    weight: formulaKey("How much a male counts towards m", ["a"], nonNegative).prefault(1),
    initial: initial("males"),
  }),
  control: z
    .strictObject({
      law: choiceKey("How the effort is chosen", ["none", "schedule", "stabilize", "track", "linearize"]),
      effort: formulaKey("The effort of the law `schedule`: an added aquatic death rate", ["t"]).prefault(0),
      target: formulaKey("The emergence to aim for", ["t", "steadyEmergence"], positive).prefault(
        "steadyEmergence",
      ),
      gain: numberKey("The rate at which `track` and `linearize` remove an error", positive).prefault(1),
      min: numberKey("The least effort").prefault(0),
      max: numberKey("The greatest effort; by default there is no limit").optional(),
    })
    .prefault({}),
  nominal: z
    .strictObject({
      growth: numberKey(atSteadyState("growth rate", "aquatic.growth"), nonNegative).optional(),
      capacity: numberKey(atSteadyState("capacity", "aquatic.capacity"), positive).optional(),
      competition: numberKey(atSteadyState("competition", "competition"), nonNegative).optional(),
      effort: numberKey(atSteadyState("effort", "control.effort")).optional(),
    })
    .optional(),
  manufactured: z
    .strictObject({
      aquatic: chosen("the aquatic stage"),
      females: chosen("females"),
      males: chosen("males"),
    })
    .optional(),
});

export type Scenario = z.output<typeof schema>;

export function validate({ scheme, form, maxAge, grid, time, control, manufactured }: Scenario): Fault[] {
  const faults: Fault[] = [];
  const cell = maxAge / grid.age;
  if (time.step !== undefined && Math.abs(time.step - cell) > 1e-9 * cell) {
    const message = `must be the age cell, maxAge/grid.age = ${brief(cell, 12)}; leave it out and set grid.age`;
    faults.push({ key: "time.step", message });
  }
  if (control.max !== undefined && control.max < control.min) {
    const message = `is ${brief(control.max)}, but must be at least control.min, which is ${brief(control.min)}`;
    faults.push({ key: "control.max", message });
  }
  if (scheme === "paper" && form === "full") {
    const message =
      "paper solves only the reduced form; set form: reduced, or scheme: cohort for the full form";
    faults.push({ key: "scheme", message });
  }
  if (scheme === "paper" && control.law === "linearize") {
    faults.push({
      key: "control.law",
      message: "linearize is not in the paper's scheme; set scheme: cohort",
    });
  }
  if (manufactured && control.law === "linearize") {
    const message =
      "linearize prescribes the emergence, so it cannot follow a manufactured solution; use track";
    faults.push({ key: "control.law", message });
  }
  return faults;
}
