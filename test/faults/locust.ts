import type { PlantedFault } from "./fault.ts";

const folder = "packages/locust";

export const faults: readonly PlantedFault[] = [
  {
    name: "the limited slope has the wrong weight",
    file: `${folder}/kernel/constants.ts`,
    find: "1.0 / 6.0",
    replace: "1.0 / 8.0",
  },
  {
    name: "the outflow ignores the layer at the maximum age",
    file: `${folder}/kernel/sweep.ts`,
    find: "limited ? outflow(layer, height, here, before, speed, mixing) : here * (speed + mixing)",
    replace: "here * (speed + mixing)",
  },
  {
    name: "the inner fluxes ignore the layer at the maximum age",
    file: `${folder}/kernel/sweep.ts`,
    find: "layered ? layer.start : pairs",
    replace: "pairs",
  },
  {
    name: "the deaths in the last of an odd number of cells are not counted",
    file: `${folder}/kernel/sweep.ts`,
    find: "addLanes(deaths) + (odd ? dead : 0)",
    replace: "addLanes(deaths)",
  },
  {
    name: "Heun's second evaluation uses the rates of the first",
    file: `${folder}/kernel/life-cycle.ts`,
    find: "second ? run.after : run.before",
    replace: "run.before",
  },
  {
    name: "the first step diffuses for a whole step instead of half",
    file: `${folder}/src/schemes/muscl.ts`,
    find: "this.census.owed ? this.#whole : this.#half",
    replace: "this.#whole",
  },
  {
    name: "the step bound counts diffusion in age once, as the paper does",
    file: `${folder}/src/step-bounds.ts`,
    find: "firstMixing: 1, mixing: 2",
    replace: "firstMixing: 1, mixing: 1",
  },
  {
    name: "the analysis moves along y at the rate of x",
    file: `${folder}/src/analysis/cosines.ts`,
    find: "hopY * wave(",
    replace: "hopX * wave(",
  },
];
