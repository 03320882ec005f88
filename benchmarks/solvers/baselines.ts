import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "../scratch-folder.ts";
import { lineProcess, type LineProtocol } from "./line-process.ts";
import { Unavailable, type Solver } from "./solver.ts";

/** A baseline has its scenario written in. Its problem is the numbers that its header lists. */
export type Baseline = Solver<readonly number[]>;

const sourceOf = (file: string): string => fileURLToPath(new URL(`../baselines/${file}`, import.meta.url));

const protocol: LineProtocol<readonly number[]> = {
  env: {
    OMP_NUM_THREADS: "1",
    OPENBLAS_NUM_THREADS: "1",
    MKL_NUM_THREADS: "1",
    PYTHONDONTWRITEBYTECODE: "1",
  },
  encode: (problem) => problem.join(" "),
  decode(line) {
    const { seconds, summary } = JSON.parse(line) as { seconds: number; summary: Record<string, number> };
    return { seconds, result: { summary } };
  },
};

function need([command, ...args]: readonly string[], otherwise: string): void {
  if (spawnSync(command, args, { input: "#include <math.h>\n" }).status !== 0)
    throw new Unavailable(otherwise);
}

export function inC(file: string, flags: readonly string[]): Baseline {
  return {
    name: `C ${flags.join(" ")}`,
    clock: "cpu",
    start() {
      need(["gcc", ...flags, "-fsyntax-only", "-xc", "-"], `gcc ${flags.join(" ")} is not available`);
      const program = join(scratchFolder(), "baseline");
      const built = spawnSync("gcc", [...flags, sourceOf(file), "-lm", "-o", program], { encoding: "utf8" });
      if (built.status !== 0) throw new Error(`${file} does not compile: ${built.stderr}`);
      return lineProcess([program], protocol);
    },
  };
}

export function inPython(file: string, name: "NumPy" | "SciPy"): Baseline {
  return {
    name,
    clock: "cpu",
    start() {
      need(["python3", "-c", `import ${name.toLowerCase()}`], `python3 with ${name} is not available`);
      return lineProcess(["python3", sourceOf(file)], protocol);
    },
  };
}
