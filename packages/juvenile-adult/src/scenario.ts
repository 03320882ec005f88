import { commonKeys, countKey, formulaKey, intervalKey, numberKey, type Fault } from "@lotka/model";
import { z } from "zod";

const nonNegative = { atLeast: 0 };
const positive = { above: 0 };

export const schema = z.strictObject({
  ...commonKeys({
    name: "juvenile-adult",
    schemes: ["characteristics", "paper"],
    step: "The longest time step, by default one age cell; `characteristics` adds age cells to keep within it",
  }),
  maturationAge: numberKey("The age l at which juveniles become adults", positive),
  birthRate: formulaKey("Births per adult and unit time", ["l", "t"], nonNegative),
  juvenileMortality: formulaKey("The death rate of juveniles", ["a", "r", "t"], nonNegative),
  adultMortality: formulaKey("The death rate of adults", ["r", "t"], nonNegative),
  resourceGrowth: formulaKey("The growth rate of the resource, per unit of resource", ["r", "t"]),
  consumption: z
    .strictObject({
      juvenile: formulaKey(
        "What one juvenile eats, per unit of resource and time",
        ["a", "r"],
        nonNegative,
      ).prefault(1),
      adult: formulaKey("What one adult eats, per unit of resource and time", ["r"], nonNegative).prefault(1),
    })
    .prefault({}),
  initial: z
    .strictObject({
      juveniles: formulaKey("The density of juveniles over age at time 0", ["a"], nonNegative).prefault(0),
      adults: numberKey("The number of adults at time 0", nonNegative),
      resource: numberKey("The resource at time 0", nonNegative),
    })
    .optional(),
  manufactured: z
    .strictObject({
      juveniles: formulaKey("The chosen density of juveniles", ["a", "t"], positive),
      adults: formulaKey("The chosen number of adults", ["t"], positive),
      resource: formulaKey("The chosen resource", ["t"], positive),
    })
    .optional(),
  evolution: z
    .strictObject({
      maturationAge: intervalKey("Where `analyze` seeks the optimal maturation age", positive).optional(),
    })
    .optional(),
  grid: z.strictObject({ age: countKey("The number of age cells", 1).prefault(100) }).prefault({}),
});

export type Scenario = z.output<typeof schema>;

export function validate({ initial, manufactured }: Scenario): Fault[] {
  if (initial || manufactured) return [];
  return ["initial.adults", "initial.resource"].map((key) => ({
    key,
    message: "is required, unless the scenario has a manufactured solution",
  }));
}
