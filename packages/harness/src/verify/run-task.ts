import type { Figure } from "@lotka/model";
import fc from "fast-check";
import type { CalibrationPoint, WorkCount } from "../results.ts";
import type { Lab } from "../verification.ts";
import { measureBars } from "./calibrate.ts";
import { countWork } from "./count-work.ts";
import { createLab } from "./create-lab.ts";
import { describeError } from "./describe-error.ts";
import type { Task } from "./list-tasks.ts";
import type { Outcome } from "./outcome.ts";
import { runClaim } from "./run-claim.ts";
import { runProperty } from "./run-property.ts";
import { runStudy } from "./run-study.ts";
import type { Subject } from "./subject.ts";

interface Findings {
  outcome?: Outcome;
  counts?: WorkCount[];
  points?: CalibrationPoint[];
  figures?: Figure[];
  /** Why a task has no other findings. */
  fault?: string;
}

export interface TaskResult extends Findings {
  task: Task;
  seconds: number;
}

async function find({ type, index }: Task, subject: Subject, lab: Lab, seed: number): Promise<Findings> {
  const { verification } = subject;
  switch (type) {
    case "study":
      return { outcome: await runStudy(verification.studies[index], lab) };
    case "property":
      return { outcome: await runProperty(verification.properties[index], () => createLab(subject), seed) };
    case "claim":
      return { outcome: await runClaim(verification.claims[index], lab) };
    case "work":
      return countWork(verification.workloads[index], lab);
    case "figures": {
      const storable = (figure: Figure): Figure =>
        figure.kind === "heatmap" ? { ...figure, values: Array.from(figure.values) } : figure;
      return { figures: (await verification.figures(lab)).map(storable) };
    }
    case "reference":
    case "random": {
      const answer =
        type === "reference"
          ? verification.knownAnswers[index]
          : {
              ...fc.sample(verification.randomAnswers, { seed, numRuns: index + 1, unbiased: true })[index],
              name: `random problem ${index + 1}`,
            };
      return measureBars(answer, lab, { source: type, name: answer.name }).then(
        (points) => ({ points }),
        (error: unknown) => ({ fault: `${answer.name}: ${describeError(error)}` }),
      );
    }
  }
}

/** Does one task. It never rejects: whatever goes wrong is a finding. */
export async function runTask(task: Task, subject: Subject, lab: Lab, seed: number): Promise<TaskResult> {
  const start = performance.now();
  const findings = await find(task, subject, lab, seed).catch((error: unknown) => ({
    fault: describeError(error),
  }));
  return { ...findings, task, seconds: (performance.now() - start) / 1000 };
}
