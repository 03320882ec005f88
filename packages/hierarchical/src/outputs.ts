import type { Output } from "@lotka/model";
import type { Scenario } from "./scenario.ts";

/** Where sizes may be negative, as on a logarithmic measure, a mean near zero is nothing special. */
const sizeScale = ({ domain: { x } }: Scenario): number => (x[0] < 0 ? x[1] - x[0] : 0);

export const outputs: readonly Output<Scenario>[] = [
  { name: "population", kind: "quantity", description: "The number of individuals." },
  {
    name: "meanSize",
    kind: "quantity",
    description: "Their mean size; left out when there are none.",
    scale: sizeScale,
  },
  {
    name: "competition",
    kind: "quantity",
    description: "The weighted total E, which is B at the birth size.",
  },
  { name: "births", kind: "quantity", description: "Newborns per unit time, inflow included." },
  {
    name: "maxError",
    kind: "diagnostic",
    summaryOnly: true,
    description:
      "The largest error of the density over all nodes and steps, given an exact or manufactured one.",
  },
  {
    name: "crossingTime",
    kind: "diagnostic",
    summaryOnly: true,
    description: "The end of the first step in which one cohort overtook another; left out if none did.",
  },
  {
    name: "nodeSteps",
    kind: "counter",
    description: "The nodes at the start of each step, summed over steps.",
  },
];

export const analysisOutputs: readonly Output<Scenario>[] = [
  {
    name: "reproductionNumber",
    kind: "quantity",
    description: "R0, the offspring of one newborn that meets no competition.",
  },
  {
    name: "steadyPopulation",
    kind: "quantity",
    description: "The number of individuals at the steady state.",
  },
  { name: "steadyCompetition", kind: "quantity", description: "Their weighted total E." },
  { name: "steadyBirths", kind: "quantity", description: "Newborns per unit time there, inflow included." },
  { name: "steadyMeanSize", kind: "quantity", description: "Their mean size; left out when there are none." },
  {
    name: "tailExponent",
    kind: "quantity",
    description:
      "The power of the distance to the largest size by which the steady density goes near it; unbounded if negative.",
  },
];
