import type { Property } from "@lotka/harness";
import { applyOverrides, type BaseScenario, type RunResult } from "@lotka/model";
import { logReal } from "@lotka/model/arbitraries";
import fc from "fast-check";
import { STAGES } from "../../scenario.ts";
import {
  cases,
  inEveryStage,
  sizedCases,
  SPANS,
  stagesOf,
  substituted,
  type SizedCase,
} from "../arbitraries.ts";
import { agreement, cellsOf, densities, offsetOf, runPair } from "../measure.ts";

const EVERYWHERE = ["a", "t", "T"] as const;
const SUMS = [...STAGES, "layingRate", "laid", "died", "agedOut"];

const sums = ({ summary }: RunResult, factor: number = 1): number[] =>
  SUMS.map((name) => factor * summary[name]);

/** The densities of a run, read for each cell of `like` from the cell that `move` gives. */
function moved(run: RunResult, like: RunResult, move: (cell: number[]) => number[]): number[] {
  return STAGES.flatMap((name) =>
    cellsOf(like.fields[name]).map((cell) => run.fields[name].values[offsetOf(run.fields[name], move(cell))]),
  );
}

const diffusionMoves: Property = {
  name: "diffusion-keeps-totals",
  description: "If no rate depends on place, the totals of the scheme paper do not depend on diffusion.",
  cases: cases({ scheme: "paper", rates: EVERYWHERE }),
  runs: 20,
  async measure({ scenario }, lab) {
    const set = inEveryStage(scenario, "diffusion", () => 0);
    const [moving, still] = await runPair(lab, scenario, { data: scenario, set });
    return [agreement("totals", sums(moving), sums(still))];
  },
};

const flat: Property = {
  name: "flat-stays-flat",
  description: "If no rate depends on place, densities that are the same everywhere stay so.",
  cases: cases({ rates: EVERYWHERE, initial: ["a"] }),
  runs: 20,
  async measure({ scenario }, lab) {
    const run = await lab.run({ data: scenario });
    const corner = moved(run, run, (cell) => cell.map((index, k) => (k === cell.length - 1 ? index : 0)));
    return [agreement("densities", densities(run), corner)];
  },
};

const mapOfLine: Property<BaseScenario, SizedCase> = {
  name: "map-of-a-line",
  description: "If nothing depends on y, a map has the totals of the line times its height.",
  cases: sizedCases(fc.integer({ min: 1, max: 9 }), { map: false }),
  runs: 20,
  async measure({ scenario, size }, lab) {
    const map = applyOverrides(scenario, { "domain.y": [1, 3.5], "grid.y": size });
    const [wide, line] = await runPair(lab, map, { data: scenario });
    return [agreement("totals", sums(wide), sums(line, 2.5))];
  },
};

const mirror: Property = {
  name: "mirror",
  description: "Mirroring the rates and data in x mirrors the solution.",
  cases: cases({ rough: false }),
  runs: 20,
  async measure({ scenario }, lab) {
    const data = substituted(scenario, { x: `${SPANS.x[0] + SPANS.x[1]} - x` });
    const [plain, mirrored] = await runPair(lab, scenario, { data });
    const back = moved(mirrored, plain, ([x, ...rest]) => [plain.resolution.x - 1 - x, ...rest]);
    return [agreement("densities", back, densities(plain))];
  },
};

const transpose: Property = {
  name: "transpose",
  description: "Exchanging x and y in a map exchanges them in the solution.",
  cases: cases({ map: true, rough: false }),
  runs: 20,
  async measure({ scenario }, lab) {
    const { x, y } = scenario.grid as Record<string, number>;
    const set = { domain: { x: [...SPANS.y], y: [...SPANS.x] }, "grid.x": y, "grid.y": x };
    const [plain, turned] = await runPair(lab, scenario, {
      data: substituted(scenario, { x: "y", y: "x" }),
      set,
    });
    const back = moved(turned, plain, ([first, second, age]) => [second, first, age]);
    return [
      agreement("densities", back, densities(plain)),
      {
        name: "centroid",
        value: turned.summary.femaleCentroidY,
        expected: plain.summary.femaleCentroidX,
        atol: 1e-11,
      },
    ];
  },
};

const spread: Property<BaseScenario, SizedCase> = {
  name: "variance-grows-by-diffusion",
  description:
    "Far from the walls, with rates that ignore place, a cohort's variance in x grows by 2 diffusion t.",
  cases: sizedCases(logReal(0.01, 1), { scheme: "muscl", map: false, rates: EVERYWHERE }),
  runs: 20,
  async measure({ scenario, size }, lab) {
    const females = { ...stagesOf(scenario).females, growth: 0, diffusion: size, initial: "abs(x) < 0.25" };
    const set = { "domain.x": [-20.25, 20.25], "grid.x": 81, ageDiffusion: 0, "stages.females": females };
    const { summary, series } = await lab.run({
      data: scenario,
      set: { ...set, "stages.larvae.transition": 0 },
    });
    const expected = 2 * size * series.t[series.t.length - 1];
    return [{ name: "variance", value: summary.femaleSpreadX ** 2, expected, rtol: 1e-9 }];
  },
};

export const ofSpace: readonly Property[] = [diffusionMoves, flat, mapOfLine, mirror, transpose, spread];
