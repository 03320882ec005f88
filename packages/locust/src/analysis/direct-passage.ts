import { dot } from "@lotka/core-numerics/krylov-basis";
import { AgeSystems } from "./age-systems.ts";
import { Cosines, damping } from "./cosines.ts";
import { columnAt, type Passage, type Setting } from "./passage.ts";

/**
 * A passage that splits into one column of ages for each place, if nobody moves, or else for each cosine,
 * if no rate depends on place.
 */
export function directPassage(setting: Setting, over: "places" | "modes"): Passage {
  const { problem, stage, rates } = setting;
  const system = new AgeSystems(problem, stage, 1);
  const cosines = over === "modes" ? new Cosines(problem, 1) : undefined;
  const gains = new Float64Array(problem.places);
  const density = new Float64Array(problem.ages);
  let shift = 0;

  /** Fills `density` for an inflow of 1. */
  function solve(index: number): boolean {
    if (!system.set(0, columnAt(setting, index), shift, cosines ? damping(problem, stage, index) : 0))
      return false;
    system.solve(density.fill(0).fill(1, 0, 1));
    return true;
  }

  return {
    gains: cosines ? undefined : gains,
    async discount(rate) {
      shift = rate;
      for (let index = 0; index < gains.length; index++) {
        if (!solve(index)) return false;
        gains[index] = stage.width * dot(rates.output.at(index), density);
        if (index % 1024 === 0) await setting.pause();
      }
      return gains.every(Number.isFinite);
    },
    async apply(flow) {
      cosines?.transform(flow, "modes");
      for (let index = 0; index < flow.length; index++) flow[index] *= gains[index];
      cosines?.transform(flow, "places");
      await setting.pause();
    },
    async byAge(inflow) {
      const sum = new Float64Array(problem.ages);
      // Only the flat mode adds to a sum over places.
      const shares = cosines ? [inflow.reduce((total, value) => total + value)] : inflow;
      for (const [index, share] of shares.entries()) {
        if (share !== 0 && solve(index)) density.forEach((value, i) => (sum[i] += share * value));
      }
      await setting.pause();
      return sum;
    },
  };
}
