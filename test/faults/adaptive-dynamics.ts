import type { PlantedFault } from "./fault.ts";

const source = "packages/adaptive-dynamics/src";

export const faults: PlantedFault[] = [
  {
    name: "fitted looks for a mutant's parent on the wrong side",
    file: `${source}/schemes/fitted/parent-rules.ts`,
    find: "(-side * traitStep) / epsilon",
    replace: "(side * traitStep) / epsilon",
  },
  {
    name: "fitted leaves out the births of a cohort in its own first shift",
    file: `${source}/schemes/fitted/shifts.ts`,
    find: "Math.log(offspring[k] / (1 - shares[k]))",
    replace: "Math.log(offspring[k])",
  },
  {
    name: "the long steps of fitted stay of first order",
    file: `${source}/schemes/fitted/long-steps.ts`,
    find: "step.bend = this.count > 0 ? 1 : 0;",
    replace: "step.bend = 0;",
  },
  {
    name: "the reproductive value of the stable profile is off by one age cell",
    file: `${source}/schemes/fitted/stable-state.ts`,
    find: "(at - first + 1) * shares",
    replace: "(at - first) * shares",
  },
  {
    name: "paper has the sign of the exponent in (4.30) as printed",
    file: `${source}/schemes/upwind/mutant-births.ts`,
    find: "Math.exp(rise / epsilon)",
    replace: "Math.exp(-rise / epsilon)",
  },
  {
    name: "paper normalises with the maximum norm",
    file: `${source}/schemes/paper/paper-stepper.ts`,
    find: "const top = largest(exponents);",
    replace: "const top = largest(exponents.map(Math.abs));",
  },
  {
    name: "the first trait node has the full weight in the total",
    file: `${source}/schemes/upwind/nodes.ts`,
    find: "(k === 0 ? 0.5 : 1)",
    replace: "(k === 0 ? 1 : 1)",
  },
  {
    name: "the variance is taken about the peak instead of the mean",
    file: `${source}/results/reconstruction.ts`,
    find: "(square / mass - (offset / mass) ** 2)",
    replace: "(square / mass)",
  },
  {
    name: "the generation time is not discounted by the fitness",
    file: `${source}/analysis/analyze.ts`,
    find: "table.logOffspring(maxFitness);",
    replace: "table.logOffspring(0);",
  },
];
