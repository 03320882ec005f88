import type { WorkPrecisionDiagram } from "@lotka/harness/timing/document";
import { timeToError } from "@lotka/harness/timing/time-to-error";
import type { Subject } from "@lotka/harness/verify/subject";
import { brief, type RunResult } from "@lotka/model";
import { scenarioOf } from "../scenario-of.ts";
import { inPython } from "../solvers/baselines.ts";
import { library } from "../solvers/library.ts";
import type { Solver } from "../solvers/solver.ts";
import { timingsOf, toRatio, type Suite, type Target } from "../suite.ts";
import { timeInTurn, type Effort, type Job, type Timing } from "../time-in-turn.ts";
import { ACCURACY_TARGETS } from "./accuracy-targets.ts";

const EFFORT: Effort = { least: 1, most: 7, seconds: 1 };

type Curve = WorkPrecisionDiagram["curves"][number];

/** A model's diagram of error against time, and the ratios of the times to an equal error. */
export function workPrecisionSuite({ model: { name: model }, verification }: Subject): Suite {
  const { name, description, setup, curves, error } = verification.workPrecision;
  const { paper, scipy } = ACCURACY_TARGETS[model] ?? {};
  const ladder = <P>(solver: Solver<P>, problems: readonly P[]): Job[] =>
    problems.map((problem, level) => ({
      name: `${model}/${solver.name}/level-${level + 1}`,
      model,
      solver,
      problem,
    }));
  const ladders = curves.map(({ scheme, levels }) =>
    ladder(
      library({ name: scheme, wholeResult: true }),
      levels.map((level) => scenarioOf(model, setup, level)),
    ),
  );
  if (scipy) ladders.push(ladder(inPython(scipy.file, "SciPy"), scipy.levels));
  // Where there is a baseline, the model's error reads the summary alone.
  const pointsOf = (timings: readonly Timing[]): Curve["points"] =>
    timings.map(({ seconds, result }) => ({ seconds, error: error(result as RunResult) }));

  function against(rival: string, goal: number, atLeast: number): Target {
    const [own, other] = [ladders[0], ladders.find(([{ solver }]) => solver.name === rival) ?? []];
    return {
      name: `${model}/speed-over-${rival.toLowerCase()}`,
      description: `Time to an error of ${goal} on ${name}: ${rival} over ${own[0].solver.name}.`,
      atLeast,
      jobs: [...own, ...other],
      value(timings) {
        if (other.length === 0) return { value: null, note: `The model has no curve for ${rival}.` };
        const ours = timeToError(pointsOf(timings.slice(0, own.length)), goal);
        const theirs = timeToError(pointsOf(timings.slice(own.length)), goal);
        if (ours.bound === "at least" || theirs.bound === "at most")
          return { value: null, note: "The levels do not span this error." };
        if (theirs.bound && rival === "SciPy")
          return { value: null, note: "The baseline does not converge to the known answer." };
        const note = `${brief(1000 * theirs.seconds, 3)} ms against ${brief(1000 * ours.seconds, 3)} ms.`;
        const bound =
          (ours.bound ?? theirs.bound)
            ? " A curve ends before this error, so the ratio is a lower bound."
            : "";
        return { value: theirs.seconds / ours.seconds, note: note + bound };
      },
    };
  }

  const targets = [
    ...(scipy ? [against("SciPy", scipy.error, 20)] : []),
    ...(paper ? [against("paper", paper, 10)] : []),
  ];
  const diagram = `${model}/work-precision`;
  return {
    names: [diagram, ...targets.map(({ name }) => name)],
    async measure(chosen) {
      const wanted = targets.filter(({ name }) => chosen.includes(name));
      const needed = ladders.filter(
        ([job]) => chosen.includes(diagram) || wanted.some(({ jobs }) => jobs.includes(job)),
      );
      const timings = await timeInTurn(needed.flat(), EFFORT);
      const drawn = needed.map((jobs): Curve => {
        const [solver, found] = [jobs[0].solver.name, timingsOf(jobs, timings)];
        if (typeof found === "string") return { solver, points: [], unavailable: found };
        return { solver, points: pointsOf(found).filter(({ error }) => Number.isFinite(error)) };
      });
      return {
        timings,
        workPrecision: [{ model, name, description, curves: drawn }],
        ratios: wanted.map((target) => toRatio(target, timings)),
      };
    },
  };
}
