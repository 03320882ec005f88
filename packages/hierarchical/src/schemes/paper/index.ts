import type { Scheme } from "@lotka/model";
import type { Scenario } from "../../scenario.ts";
import { resolve, stepsOf } from "../resolve.ts";
import { PaperStepper } from "./stepper.ts";

/** Six columns, and their copies for the fields. */
const BYTES_PER_NODE = 8 * 24;

export const paper: Scheme<Scenario> = {
  name: "paper",
  description: "Densities along characteristics, by Heun's method and the trapezoid rule (Abia et al. 2013).",
  order: 2,
  resolve: (scenario) => resolve(scenario, 2),
  cost({ grid, nodes }, resolution) {
    const steps = stepsOf(resolution);
    const added = nodes === "constant" ? 0 : steps;
    return { bytes: BYTES_PER_NODE * (grid.x + added), steps, work: steps * (grid.x + added / 2) };
  },
  start: (scenario, resolution, context) => new PaperStepper(scenario, stepsOf(resolution), context),
};
