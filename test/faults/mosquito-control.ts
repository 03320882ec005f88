import type { PlantedFault } from "./fault.ts";

const src = "packages/mosquito-control/src";

export const faults: PlantedFault[] = [
  {
    name: "new adults come from the emergence before the step alone",
    file: `${src}/schemes/cohort/split-step.ts`,
    find: "(emergenceBefore + aquatic.next.weighted) / 2",
    replace: "emergenceBefore",
  },
  {
    name: "males emerge in the females' share",
    file: `${src}/schemes/cohort/split-step.ts`,
    find: "((1 - sexRatio) * emergence + added.males)",
    replace: "(sexRatio * emergence + added.males)",
  },
  {
    name: "both halves of a step read the environment of the first",
    file: `${src}/schemes/cohort/split-step.ts`,
    find: "this.#read(this.#second, 2 * level + 1)",
    replace: "this.#read(this.#second, 2 * level)",
  },
  {
    name: "linearize decays the error by an Euler step",
    file: `${src}/schemes/cohort/feedback.ts`,
    find: "Math.expm1(-gain * width)",
    replace: "(-gain * width)",
  },
  {
    name: "stabilize corrects for crowding with the wrong sign",
    file: `${src}/control.ts`,
    find: "(nominal.crowding - crowding.at(t))",
    replace: "(crowding.at(t) - nominal.crowding)",
  },
  {
    name: "the paper's scheme renews the adults from the old shapes",
    file: `${src}/schemes/paper.ts`,
    find: "(emergingBefore + this.#emerging) / 2",
    replace: "emergingBefore",
  },
  {
    name: "the eigenvalues ignore that males raise the fecundity",
    file: `${src}/analysis/eigenvalues.ts`,
    find: "eggsPerMate += step * mating[j]",
    replace: "eggsPerMate += 0 * mating[j]",
  },
  {
    name: "the adjoint weight counts the whole of its own cell",
    file: `${src}/analysis/steady-state.ts`,
    find: "(older + kernel[j] / 2)",
    replace: "(older + kernel[j])",
  },
];
