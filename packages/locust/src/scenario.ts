import { commonKeys, countKey, formulaKey, intervalKey, numberKey } from "@lotka/model";
import { z } from "zod";

export const STAGES = ["eggs", "larvae", "females", "males"] as const;
export type StageName = (typeof STAGES)[number];
export const FEMALES = STAGES.indexOf("females");

export const VARIABLES = ["a", "t", "T", "x", "y"];

const nonNegative = { atLeast: 0 };
const rateKey = (description: string, fallback: number): z.ZodPrefault<ReturnType<typeof formulaKey>> =>
  formulaKey(description, VARIABLES, nonNegative).prefault(fallback);

const stageKeys = {
  maxAge: numberKey("The age within the stage at which individuals leave the population", { above: 0 }),
  diffusion: numberKey("The coefficient of diffusion in space", nonNegative).prefault(0),
  growth: rateKey("The age gained per unit time", 1),
  mortality: rateKey("Deaths per individual and unit time", 0),
  initial: formulaKey("The density at t = 0", ["a", "x", "y"], nonNegative).prefault(0),
  source: formulaKey("Density added per unit time, of either sign", VARIABLES).prefault(0),
  inflow: formulaKey("An added flux at age 0, of either sign", ["t", "T", "x", "y"]).prefault(0),
};

const chosen = formulaKey("A chosen density, from which `initial`, `source` and `inflow` follow", VARIABLES);

export const schema = z.strictObject({
  ...commonKeys({
    name: "locust",
    schemes: ["muscl", "paper"],
    step: "The longest time step, automatic if left out; the run takes equal steps",
  }),
  domain: z.strictObject({
    x: intervalKey("The extent along x"),
    y: intervalKey("The extent along y, which makes the domain a map").optional(),
  }),
  grid: z.strictObject({
    age: countKey("Age cells in each stage", 3),
    x: countKey("Cells along x", 1),
    y: countKey("Cells along y, on a map", 1).optional(),
  }),
  temperature: formulaKey("The temperature T", ["t"]).prefault(30),
  sexRatio: numberKey("The share of new adults that are female", { atLeast: 0, atMost: 1 }).prefault(0.5),
  ageDiffusion: numberKey("The coefficient of diffusion in age, for all stages", nonNegative).prefault(0),
  stages: z.strictObject({
    eggs: z.strictObject({ ...stageKeys, transition: rateKey("Hatchings per egg and unit time", 0) }),
    larvae: z.strictObject({ ...stageKeys, transition: rateKey("Fledgings per larva and unit time", 0) }),
    females: z.strictObject({ ...stageKeys, laying: rateKey("Eggs per female and unit time", 0) }),
    males: z.strictObject(stageKeys),
  }),
  manufactured: z.strictObject({ eggs: chosen, larvae: chosen, females: chosen, males: chosen }).optional(),
});

export type Scenario = z.output<typeof schema>;
