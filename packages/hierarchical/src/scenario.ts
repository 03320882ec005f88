import { choiceKey, commonKeys, countKey, formulaKey, intervalKey, numberKey } from "@lotka/model";
import { z } from "zod";

/** Size, the weighted number of larger individuals, the weighted number of all, and time. */
export const VARIABLES = ["x", "B", "E", "t"] as const;

const nonNegative = { atLeast: 0 };

export const schema = z.strictObject({
  ...commonKeys({
    name: "hierarchical",
    schemes: ["cohort", "paper"],
    step: "The longest time step, by default chosen from the grid and the rates",
  }),
  domain: z.strictObject({ x: intervalKey("The size at birth and the largest size") }),
  grid: z.strictObject({
    x: countKey("The number of size cells at the start", 1),
    spacing: choiceKey("Whether those cells have equal widths or equal ratios", ["linear", "log"]),
  }),
  growth: formulaKey("The gain in size per unit time", VARIABLES, nonNegative),
  mortality: formulaKey("Deaths per individual and unit time", VARIABLES, nonNegative).prefault(0),
  fertility: formulaKey("Births per individual and unit time", VARIABLES, nonNegative).prefault(0),
  inflow: formulaKey("Newborns from outside per unit time", ["E", "t"], nonNegative).prefault(0),
  weight: formulaKey("What one individual adds to B and E", ["x"], nonNegative).prefault(1),
  initial: formulaKey(
    "The density at t = 0, required unless the solution is manufactured",
    ["x"],
    nonNegative,
  ).optional(),
  exact: formulaKey("A known density, against which maxError is measured", ["x", "t"]).optional(),
  manufactured: z
    .strictObject({
      density: formulaKey(
        "A density, positive inside the domain, that added mortality and inflow make the solution",
        ["x", "t"],
        nonNegative,
      ),
    })
    .optional(),
  merge: z
    .boolean()
    .optional()
    .describe(
      "Whether `cohort` merges close cohorts and splits stretched ones; it does unless this is false.",
    ),
  nodes: choiceKey("Which nodes `paper` keeps", ["all", "constant", "asymptotic"]),
  nodeGap: numberKey("For `asymptotic`, the gap below the largest size that keeps one node, in cells", {
    above: 0,
  }).prefault(0.125),
});

export type Scenario = z.output<typeof schema>;
