import {
  analyzeScenario,
  applyOverrides,
  checkScenario,
  isMapping,
  simulate,
  type AnalysisResult,
  type Checked,
  type RunResult,
} from "@lotka/model";
import { toFigure } from "@lotka/model/to-figure";
import type { Lab, Setup } from "../verification.ts";
import type { Subject } from "./subject.ts";

function keyOf({ data }: Checked): string {
  const sorted = (_: string, node: unknown): unknown =>
    isMapping(node) ? Object.fromEntries(Object.entries(node).sort(([a], [b]) => (a < b ? -1 : 1))) : node;
  return JSON.stringify(data, sorted);
}

/** A lab that keeps every result for as long as it lives. Its runs use one thread: checks run side by side. */
export function createLab(subject: Pick<Subject, "model" | "example">): Lab {
  const plain = new Map<string, Promise<RunResult>>();
  const withHistory = new Map<string, Promise<RunResult>>();
  const analyses = new Map<string, Promise<AnalysisResult>>();
  const once = <T>(done: Map<string, T>, key: string, work: () => T): T => {
    const result = done.get(key) ?? work();
    done.set(key, result);
    return result;
  };
  const check = (setup: Setup): Checked =>
    "example" in setup
      ? subject.example(setup.example, setup.set ?? {})
      : checkScenario(subject.model, applyOverrides(setup.data, setup.set ?? {}));

  return {
    check,
    async run(setup, { history = false } = {}) {
      const checked = check(setup);
      const key = keyOf(checked);
      const done = history || withHistory.has(key) ? withHistory : plain;
      return once(done, key, () => simulate(checked, { history, threads: 1 }));
    },
    async analyze(setup) {
      const checked = check(setup);
      return once(analyses, keyOf(checked), () => analyzeScenario(checked, { threads: 1 }));
    },
    figure(chart, result) {
      const figure = toFigure(chart, result, subject.model.outputs);
      if (!figure) throw new Error(`The result lacks the outputs or fields of the chart "${chart.title}".`);
      return figure;
    },
  };
}
