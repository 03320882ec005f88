import type { ConvergenceResult } from "@lotka/harness";
import { convergeScenario, type ScenarioStudyOptions } from "@lotka/harness/converge/converge-scenario";
import { convergeSolver, type SolverStudy } from "@lotka/harness/converge/converge-solver";
import { checkOrderOptions } from "@lotka/harness/order/observed-order";
import { InputError, isMapping } from "@lotka/model";
import { checkPositive } from "../check-option.ts";
import { withScenario, type ScenarioInput, type SetOption } from "../with-scenario.ts";
import { solveByCommand } from "./solve-by-command.ts";

const DEFAULT_TIMEOUT = 600;

export type { SolverStudy };

export interface ConvergeOptions extends ScenarioStudyOptions, SetOption {}

export interface CommandStudy extends Omit<SolverStudy, "solve"> {
  /** A shell command. `{n}` becomes each size; its last line of output is a number or a JSON object of numbers. */
  readonly command: string;
  /** The seconds that each size may take. Default: 600. */
  readonly timeout?: number;
  /** Where the command runs. Default: the current folder. */
  readonly cwd?: string;
}

async function convergeCommand({
  command,
  timeout = DEFAULT_TIMEOUT,
  cwd,
  ...study
}: CommandStudy): Promise<ConvergenceResult> {
  checkPositive("the timeout", timeout);
  if (typeof command !== "string" || !command.includes("{n}")) {
    throw new InputError("the command needs {n} where the size goes, as in 'python3 solver.py {n}'");
  }
  const options = { timeout, cwd, signal: study.signal };
  const result = await convergeSolver({ ...study, solve: (size) => solveByCommand(command, size, options) });
  return { ...result, title: command };
}

/** Measures the order of a function or a shell command over `sizes`. */
export function converge(study: SolverStudy | CommandStudy): Promise<ConvergenceResult>;
/** Measures the order of a scenario: against its manufactured or exact solution, and by self-convergence. */
export function converge(scenario: ScenarioInput, options?: ConvergeOptions): Promise<ConvergenceResult>;
export async function converge(
  input: SolverStudy | CommandStudy | ScenarioInput,
  options: ConvergeOptions = {},
): Promise<ConvergenceResult> {
  // Every scenario names its model, so a `command` key in one is refused as unknown, and never run.
  if (isMapping(input) && !("model" in input) && "sizes" in input) {
    const study = { ...options, ...input } as SolverStudy | CommandStudy;
    return "solve" in study && typeof study.solve === "function"
      ? convergeSolver(study)
      : convergeCommand(study as CommandStudy);
  }
  checkOrderOptions({ expect: options.expect });
  return withScenario(input as ScenarioInput, options, (checked) => convergeScenario(checked, options));
}
