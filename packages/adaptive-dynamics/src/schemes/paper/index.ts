import type { Scheme } from "@lotka/model";
import { compileProblem } from "../../problem.ts";
import type { Scenario } from "../../scenario.ts";
import { upwindCost, upwindResolution } from "../upwind/nodes.ts";
import { PaperStepper } from "./paper-stepper.ts";

/**
 * The asymptotic-preserving scheme of Almeida, Perthame and Ruan (2022). The density is split into a profile q
 * and exp(u/epsilon). A step moves u at the discrete fitness, moves q by implicit upwinding, and normalises.
 */
export const paper: Scheme<Scenario> = {
  name: "paper",
  description:
    "The published splitting into an age profile and an exponent: first order, stable for every epsilon.",
  order: 1,
  // The growth rate is a nodal sum, whose weights are of first order when the last trait is populated.
  resolve: (scenario) => upwindResolution(scenario, { trait: scenario.mutation.share > 0 ? 1 : 2 }),
  cost: upwindCost,
  start: (scenario, _resolution, context) => PaperStepper.start(compileProblem(scenario), context),
};
