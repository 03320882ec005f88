import type { ConvergenceResult } from "@lotka/harness";
import { InputError, type Control } from "@lotka/model";
import { converge } from "../converge/converge.ts";
import { presentConvergence } from "../converge/present-convergence.ts";
import { parseSet } from "../input/parse-set.ts";
import { OutFolder } from "../output/out-folder.ts";
import { tableFiles } from "../table-files.ts";
import { withProgress } from "../terminal/with-progress.ts";
import { loadScenario } from "../with-scenario.ts";
import type { ConvergeFlags } from "./flags.ts";

interface Prepared {
  /** The files that the study reads, which `--out` must not overwrite. */
  readonly inputs: string[];
  study(onProgress: Control["onProgress"]): Promise<ConvergenceResult>;
}

function refuse(flags: ConvergeFlags, names: readonly (keyof ConvergeFlags)[], owner: string): void {
  const stray = names.find((name) => flags[name] !== undefined);
  if (stray) throw new InputError(`--${stray} goes only with ${owner}`);
}

async function prepare(file: string | undefined, flags: ConvergeFlags): Promise<Prepared> {
  const { command, sizes, timeout, expect, refine, levels } = flags;
  if (file !== undefined && command === undefined) {
    refuse(flags, ["sizes", "timeout"], "--command");
    const scenario = await loadScenario(file, { set: parseSet(flags.set) });
    return {
      inputs: [file, ...tableFiles(scenario)],
      study: (onProgress) => converge(scenario, { refine, levels, expect, onProgress }),
    };
  }
  if (file !== undefined || command === undefined) {
    throw new InputError(`give a scenario FILE or --command${file === undefined ? "" : ", not both"}`);
  }
  refuse(flags, ["set", "refine", "levels"], "a scenario FILE");
  if (!sizes) throw new InputError("--command needs --sizes, such as --sizes 20,40,80,160");
  return { inputs: [], study: (onProgress) => converge({ command, sizes, timeout, expect, onProgress }) };
}

export async function convergeCommand(file: string | undefined, flags: ConvergeFlags): Promise<number> {
  const { inputs, study } = await prepare(file, flags);
  const folder = flags.out === undefined ? undefined : new OutFolder(flags.out, inputs);
  return presentConvergence(await withProgress(study), { json: flags.json, folder });
}
