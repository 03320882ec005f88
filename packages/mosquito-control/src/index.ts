import type { Model } from "@lotka/model";
import { analyze } from "./analysis/analyze.ts";
import { charts } from "./charts.ts";
import { equations } from "./equations.ts";
import { analysisOutputs, outputs } from "./outputs.ts";
import { nominalSources } from "./rates/environment.ts";
import { schema, validate, type Scenario } from "./scenario.ts";
import { cohort } from "./schemes/cohort/index.ts";
import { paper } from "./schemes/paper.ts";

function extent(scenario: Scenario): Record<string, [number, number]> {
  // A nominal value that is a mean reads its table up to the end time, even in an analysis.
  const averaged = nominalSources(scenario).some((source) => typeof source !== "number" && source.reads("t"));
  return { a: [0, scenario.maxAge], ...(averaged && { t: [0, scenario.time.end] }) };
}

export const model: Model<Scenario> = {
  name: "mosquito-control",
  title: "Mosquito control",
  description:
    "An aquatic stage, adult females and adult males, each structured by age, in an environment that changes " +
    "with time. The control is an added aquatic death rate: a schedule, or a law that steadies the population " +
    "or steers the emergence of adults along a target.",
  citation: "Bargo and Simporé (2025), arXiv:2511.12289",
  equations,
  variables: ["a", "t", "p", "m", "steady", "steadyEmergence"],
  schema,
  validate,
  extent,
  schemes: [cohort, paper],
  outputs,
  charts,
  analyze,
  analysisOutputs,
  watch: { output: "growthRate", threshold: 0, frequency: "frequency" },
};
