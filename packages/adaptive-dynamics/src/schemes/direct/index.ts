import type { Scheme } from "@lotka/model";
import { compileProblem } from "../../problem.ts";
import type { Scenario } from "../../scenario.ts";
import { upwindCost, upwindResolution } from "../upwind/nodes.ts";
import { DirectStepper } from "./direct-stepper.ts";

/**
 * The baseline of Almeida, Perthame and Ruan (2022): implicit upwinding of the density itself, with one growth
 * rate that keeps its total at 1. Its trait cells and steps must shrink with epsilon.
 */
export const direct: Scheme<Scenario> = {
  name: "direct",
  description:
    "Implicit upwinding without the splitting: first order, and only for grids that resolve epsilon.",
  order: 1,
  resolve: (scenario) => upwindResolution(scenario, { trait: 1 }),
  cost: upwindCost,
  start: (scenario, _resolution, context) => DirectStepper.start(compileProblem(scenario), context),
};
