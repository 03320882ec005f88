import { brief, type Overrides, type ScenarioData } from "@lotka/model";
import { scenarioOf } from "../scenario-of.ts";
import { inC, inPython, type Baseline } from "../solvers/baselines.ts";
import { library, type LibraryOptions } from "../solvers/library.ts";
import { contest, type Suite } from "../suite.ts";
import type { Job } from "../time-in-turn.ts";

const model = "locust";
const [AGES, SIDE, SMALL_SIDE, LARGE_SIDE] = [72, 64, 40, 128];
// Every step costs the same, so the first days stand for the season.
const [END, STEPS] = [4, 40];

function map(side: number, set: Overrides = {}): ScenarioData {
  const time = { end: END, step: END / STEPS, save: END };
  return scenarioOf(
    model,
    { example: "breeding-map", set: { grid: { age: AGES, x: side, y: side }, time } },
    set,
  );
}

function ours(name: string, problem: ScenarioData, options: Partial<LibraryOptions> = {}): Job {
  const solver = library({ name: "muscl", ...options });
  return { name: `${model}/${name}`, model, solver, problem, cores: options.threads };
}

/** breeding-map against C and NumPy, on two threads, at a constant temperature and at other sizes. */
export function locustMapSuites(): Suite[] {
  const muscl = ours("map", map(SIDE));
  const baseline = (name: string, solver: Baseline): Job => ({
    name: `${muscl.name}/${name}`,
    model,
    solver,
    problem: [AGES, SIDE, SIDE, END, STEPS],
    sameAs: muscl,
  });
  const native = baseline("native-c", inC("locust_muscl.c", ["-O3", "-march=native"]));
  const oneThread = ours("map/one-thread", map(SIDE), { clock: "wall" });
  const twoThreads = { ...ours("map/two-threads", map(SIDE), { clock: "wall", threads: 2 }), sameAs: muscl };
  const largeMap = ours("map/128", map(LARGE_SIDE));
  const size = `${AGES} × ${SIDE} × ${SIDE}`;
  return [
    contest([
      {
        name: "locust/time-over-c",
        description: `breeding-map at ${size} on one thread: muscl over the same scheme in C -O3.`,
        atMost: 1.5,
        jobs: [muscl, baseline("c", inC("locust_muscl.c", ["-O3"]))],
      },
      {
        name: "locust/speed-over-numpy",
        description: "The same map: the same scheme in NumPy over muscl.",
        atLeast: 4,
        jobs: [baseline("numpy", inPython("locust_numpy.py", "NumPy")), muscl],
      },
      {
        name: "locust/two-threads",
        description: "The same map: one thread over two.",
        atLeast: 1.6,
        jobs: [oneThread, twoThreads],
      },
      {
        name: "locust/time-over-native-c",
        description: "The same map: muscl on two threads over C -O3 -march=native on one.",
        jobs: [twoThreads, native],
      },
      {
        name: "locust/varying-temperature",
        description: "The same map: a temperature that varies in time over a constant one.",
        atMost: 1.3,
        jobs: [muscl, ours("map/constant-temperature", map(SIDE, { temperature: 32 }))],
      },
    ]),
    contest([
      {
        name: "locust/cost-per-cell",
        description: `Time per cell and step on maps of ${SMALL_SIDE}² and ${LARGE_SIDE}² places: the dearer over the cheaper.`,
        atMost: 1.5,
        jobs: [ours("map/40", map(SMALL_SIDE)), largeMap],
        value(timings) {
          const [small, large] = timings.map(
            ({ seconds, result }) => (1e9 * seconds) / result.summary.cellUpdates,
          );
          const note = `${brief(small, 3)} ns a cell update on the small map, and ${brief(large, 3)} ns on the large.`;
          return { value: Math.max(small / large, large / small), note };
        },
      },
      {
        name: "locust/memory",
        description: `Peak memory on the map of ${LARGE_SIDE}² places, over five copies of its state plus 150 MB.`,
        atMost: 1,
        jobs: [largeMap],
        value([{ peakBytes }]) {
          if (peakBytes === undefined) return { value: null, note: "Memory is measured on Linux only." };
          const state = 4 * AGES * LARGE_SIDE ** 2 * Float64Array.BYTES_PER_ELEMENT;
          const note = `${Math.round(peakBytes / 1e6)} MB for a state of ${Math.round(state / 1e6)} MB.`;
          return { value: peakBytes / (5 * state + 150e6), note };
        },
      },
    ]),
  ];
}
