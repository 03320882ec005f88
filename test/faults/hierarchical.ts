import type { PlantedFault } from "./fault.ts";

const source = "packages/hierarchical/src";

export const faults: readonly PlantedFault[] = [
  {
    name: "a node is shaded by its own smaller half",
    file: `${source}/schemes/cohort/census.ts`,
    find: "competition[j] = sum > 0 ? sum : 0;",
    replace: "competition[j] = Math.max(0, sum + weight[j] * down[j]);",
  },
  {
    name: "the last stage leaves the step's newborns out of E",
    file: `${source}/schemes/cohort/transport.ts`,
    find: "stage === 3 && equation.motionReadsEnvironment",
    replace: "stage === 4 && equation.motionReadsEnvironment",
  },
  {
    name: "extrapolation takes the passes for first order",
    file: `${source}/schemes/cohort/extrapolate.ts`,
    find: "fine + (fine - coarse) / 3",
    replace: "fine + (fine - coarse)",
  },
  {
    name: "merging loses the smaller neighbour's share",
    file: `${source}/schemes/cohort/cohorts.ts`,
    find: "this.up[j + 1] += number - share * number;",
    replace: "this.up[j + 1] += share * number;",
  },
  {
    name: "the cell that straddles the largest size keeps its inner half whole",
    file: `${source}/schemes/cohort/census.ts`,
    find: "up[first] *= inside;",
    replace: "",
  },
  {
    name: "the paper scheme has the wrong sign on dg/dB",
    file: `${source}/schemes/paper/heun.ts`,
    find: "${bySize} - ${byCompetition} * weighted",
    replace: "${bySize} + ${byCompetition} * weighted",
  },
  {
    name: "the analysis takes B for E at every size",
    file: `${source}/analysis/life-course.ts`,
    find: "Math.min(E, E - births * state[WEIGHT])",
    replace: "Math.min(E, E + births * state[WEIGHT])",
  },
];
