import {
  commonKeys,
  countKey,
  formulaKey,
  InputError,
  intervalKey,
  numberKey,
  type Fault,
} from "@lotka/model";
import { z } from "zod";
import { NO_MANUFACTURED } from "./manufactured.ts";

export const schema = z.strictObject({
  ...commonKeys({
    name: "adaptive-dynamics",
    schemes: ["fitted", "paper", "direct"],
    step: "The longest time step, by default a 200th of the end time. Without mutation `fitted` needs none",
  }),
  epsilon: numberKey("The unit of age as a share of the unit of time, and the scale of a mutation", {
    above: 0,
  }),
  domain: z.strictObject({
    a: intervalKey("The ages, from 0. Individuals leave at the last"),
    x: intervalKey("The traits. Mutants born outside are lost"),
  }),
  grid: z.strictObject({
    age: countKey("Age cells", 1),
    trait: countKey("Trait cells", 3),
  }),
  birth: formulaKey("The birth rate, above 0 at some age for every trait", ["a", "x"], { atLeast: 0 }),
  death: formulaKey("The death rate", ["a", "x"], { atLeast: 0 }),
  mutation: z
    .strictObject({
      share: numberKey("The share of newborns that mutate", { atLeast: 0, atMost: 1 }).prefault(0),
      kernel: formulaKey(
        "The shape of the distribution of z, where a mutant's trait is its parent's plus epsilon z",
        ["z"],
        { atLeast: 0 },
      ).prefault("(1 - z^2)^2"),
      range: numberKey("The largest size of z", { above: 0 }).prefault(1),
    })
    .prefault({} as never),
  initial: z.strictObject({
    density: formulaKey(
      "The initial density, before the factor exp(exponent/epsilon). Every trait needs some individuals that will give birth",
      ["a", "x"],
      { atLeast: 0 },
    ),
    exponent: formulaKey("Epsilon times the logarithm of a factor that is narrow in x", ["x"]).prefault(0),
  }),
  manufactured: z
    .unknown()
    .refine(() => false, { params: { error: new InputError(NO_MANUFACTURED) } })
    .describe("Refused: this model is checked against closed forms.")
    .optional(),
});

export type Scenario = z.output<typeof schema>;

export function validate({ domain }: Scenario): Fault[] {
  const [firstAge] = domain.a;
  return firstAge === 0 ? [] : [{ key: "domain.a", message: `must start at 0, not at ${firstAge}` }];
}
