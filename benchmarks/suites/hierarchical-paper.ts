import { scenarioOf } from "../scenario-of.ts";
import { inC } from "../solvers/baselines.ts";
import { library } from "../solvers/library.ts";
import { contest, type Suite } from "../suite.ts";
import type { Job } from "../time-in-turn.ts";

const model = "hierarchical";
const [CELLS, END] = [256, 10];

/** The paper's scheme with compiled formulas, against C with its rates written out. Neither measures its error. */
export function hierarchicalPaperSuite(): Suite {
  const set = { "grid.x": CELLS, time: { end: END, step: 1 / CELLS, save: END }, exact: undefined };
  const paper: Job = {
    name: `${model}/academic`,
    model,
    solver: library({ name: "paper" }),
    problem: scenarioOf(model, { example: "academic-tables", set }),
  };
  const baseline = (name: string, flags: readonly string[]): Job => ({
    name: `${paper.name}/${name}`,
    model,
    solver: inC("hierarchical_paper.c", flags),
    problem: [CELLS, END, END * CELLS],
    sameAs: paper,
  });
  return contest([
    {
      name: "hierarchical/time-over-c",
      description: `The academic test at h = k = 1/${CELLS}: paper over the same scheme in C -O3.`,
      atMost: 1.5,
      jobs: [paper, baseline("c", ["-O3"])],
    },
    {
      name: "hierarchical/time-over-native-c",
      description: "The same test: paper over C -O3 -march=native.",
      jobs: [paper, baseline("native-c", ["-O3", "-march=native"])],
    },
  ]);
}
