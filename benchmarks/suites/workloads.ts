import { withScenario } from "@lotka/cli/with-scenario";
import type { Workload } from "@lotka/harness";
import type { BenchCase } from "@lotka/harness/timing/document";
import type { Subject } from "@lotka/harness/verify/subject";
import { planRun, type ScenarioData } from "@lotka/model";
import { scenarioOf } from "../scenario-of.ts";
import { library } from "../solvers/library.ts";
import { timingsOf, toCase, type Suite } from "../suite.ts";
import { timeInTurn, type Effort, type Job } from "../time-in-turn.ts";

const EFFORT: Effort = { least: 2, most: 9, seconds: 2 };

export function usualJob(model: string, { name, scheme, setup }: Workload): Job<ScenarioData> {
  return {
    name: `${model}/${name}`,
    model,
    solver: library({ name: scheme }),
    problem: scenarioOf(model, setup),
  };
}

const workOf = ({ problem }: Job<ScenarioData>): Promise<number> =>
  withScenario(problem, {}, (checked) => planRun(checked).cost.work);

/** One scheme at its usual size and at about ten times that, each in a process of its own. */
export function workloadSuite({ model }: Subject, workload: Workload): Suite {
  const usual = usualJob(model.name, workload);
  const large = {
    name: `${usual.name}/large`,
    model: model.name,
    solver: library({ name: workload.scheme }),
    problem: scenarioOf(model.name, workload.setup, workload.large),
  };
  const counters = model.outputs.filter(({ kind }) => kind === "counter").map(({ name }) => name);
  return {
    names: [usual.name],
    async measure() {
      const timings = await timeInTurn([usual, large], EFFORT);
      const cases = [...timings].map(([job, timing]): BenchCase => {
        const outputs = timing instanceof Error ? [] : Object.entries(timing.result.summary);
        const counts = Object.fromEntries(outputs.filter(([name]) => counters.includes(name)));
        return { ...toCase(job, timing), size: job === usual ? "usual" : "large", counts };
      });
      const both = timingsOf([usual, large], timings);
      if (typeof both !== "string") {
        const moreWork = (await workOf(large)) / (await workOf(usual));
        if (moreWork > 1)
          cases[1].growthExponent = Math.log(both[1].seconds / both[0].seconds) / Math.log(moreWork);
      }
      return { timings, cases };
    },
  };
}
