import type { PlantedFault } from "./fault.ts";

const src = "packages/juvenile-adult/src";

export const faults: PlantedFault[] = [
  {
    name: "births use the adults at the end of the step",
    file: `${src}/schemes/characteristics/population.ts`,
    find: "this.time + step / 2) * meanAdults",
    replace: "this.time + step / 2) * this.adults",
  },
  {
    name: "the resource meets only the grazing before the step",
    file: `${src}/schemes/characteristics/population.ts`,
    find: "- (before + after) / 2",
    replace: "- before",
  },
  {
    name: "a cohort ages at the death rate of the cell that it leaves",
    file: `${src}/schemes/characteristics/aged-cohorts.ts`,
    find: "step * mortality[j - 1], step * mortality[j])",
    replace: "step * mortality[j - 1], step * mortality[j - 1])",
  },
  {
    name: "a step is not cut where a rate switches",
    file: `${src}/schemes/characteristics/step-rules.ts`,
    find: "if (!find && isSlow) return undefined;",
    replace: "if (isSlow) return undefined;",
  },
  {
    name: "the implicit step leaves out the drift of the grazing",
    file: `${src}/schemes/characteristics/population.ts`,
    find: "this.#grazing(resource) + drift",
    replace: "this.#grazing(resource)",
  },
  {
    name: "paper takes the birth rate of the old time",
    file: `${src}/schemes/paper/population.ts`,
    find: "this.#birthRate(time + this.#step)",
    replace: "this.#birthRate(time)",
  },
  {
    name: "paper leaves the slope of the juveniles' consumption out of its matrix",
    file: `${src}/schemes/paper/population.ts`,
    find: "netSlope -= this.#weights[j] * consumptionSlope[j] * density[j];",
    replace: "",
  },
  {
    name: "the characteristic function has the wrong sign for the juveniles' deaths",
    file: `${src}/analysis/eigenvalues.ts`,
    find: "scale(deaths, coupling * birthRate)",
    replace: "scale(deaths, -coupling * birthRate)",
  },
  {
    name: "the damping forgets that intake saturates",
    file: `${src}/analysis/equilibrium.ts`,
    find: "adults * grazingSlope - ",
    replace: "-",
  },
];
