import type { Check } from "../results.ts";
import type { Verification } from "../verification.ts";
import { CALIBRATION } from "./calibrate.ts";
import { workCheckName } from "./count-work.ts";

const RANDOM_PROBLEMS = 24;

/** One piece of a model's verification, as data that can be sent to another thread. */
export interface Task {
  readonly type: "study" | "property" | "claim" | "work" | "figures" | "reference" | "random";
  /** Its place among the model's declarations of that type. */
  readonly index: number;
  /** The check to which it belongs. */
  readonly name: string;
  readonly kind: Check["kind"];
}

/** All of a model's tasks, in the order of the report. */
export function listTasks(verification: Verification): Task[] {
  const tasks = (type: Task["type"], kind: Task["kind"], names: readonly string[]): Task[] =>
    names.map((name, index) => ({ type, index, name, kind }));
  const named = (list: readonly { name: string }[]): string[] => list.map(({ name }) => name);
  const calibration = (count: number): string[] => Array<string>(count).fill(CALIBRATION);
  return [
    ...tasks("study", "study", named(verification.studies)),
    ...tasks("property", "property", named(verification.properties)),
    ...tasks("work", "property", verification.workloads.map(workCheckName)),
    ...tasks("reference", "property", calibration(verification.knownAnswers.length)),
    ...tasks("random", "property", calibration(RANDOM_PROBLEMS)),
    ...tasks("claim", "claim", named(verification.claims)),
    ...tasks("figures", "property", ["figures"]),
  ];
}

/** Whether a task runs problems of its own. The others rerun the examples, and gain from sharing one lab. */
export function standsAlone({ type }: Task): boolean {
  return type === "property" || type === "random";
}
