import { corePins } from "../core-pins.ts";
import { wholeProcess } from "../solvers/whole-process.ts";
import { contest, type Suite } from "../suite.ts";
import type { Job } from "../time-in-turn.ts";

const model = "juvenile-adult";
const EXAMPLE = `examples/${model}/example-1.yaml`;
const FINE_RUNS = ["--run", "--set", "grid.age=600"];

function command(name: string, args: readonly string[], pin?: readonly string[]): Job {
  return {
    name: `command/${name}`,
    model,
    solver: wholeProcess("lotka", pin),
    problem: ["dist/bin.js", ...args],
  };
}

function sweep(name: string, cores: number, flags: readonly string[] = []): Job {
  const args = ["sweep", EXAMPLE, "--vary", "constants.k2=1:100:200", "--threads", String(cores), ...flags];
  // One worker alone would still have V8's compiler and collector running on a second core.
  return { ...command(`sweep/${name}`, args, cores === 1 ? corePins()[0] : undefined), cores };
}

/** Whole commands, as a user waits for them. */
export function commandSuites(): Suite[] {
  const bare = { name: "command/bare-node", model, solver: wholeProcess("node"), problem: ["-e", "0"] };
  return [
    contest(
      [
        {
          name: "command/start-up",
          description: `Seconds that lotka run takes on ${model}/example-1, with error bars, beyond a bare node -e 0.`,
          atMost: 0.25,
          jobs: [command("run", ["run", EXAMPLE]), bare],
          value: ([run, node]) => ({ value: run.seconds - node.seconds }),
        },
      ],
      { least: 7, most: 15, seconds: 5 },
    ),
    contest([
      {
        name: "command/sweep-two-cores",
        description: `lotka sweep over 200 analyses of ${model}/example-1, a few ms each: one core over two.`,
        atLeast: 1.6,
        jobs: [sweep("one-core", 1), sweep("two-cores", 2)],
      },
      {
        name: "command/sweep-runs-two-cores",
        description:
          "The same sweep with --run on 600 cells, so that the points outweigh the start of the workers.",
        atLeast: 1.6,
        jobs: [sweep("runs/one-core", 1, FINE_RUNS), sweep("runs/two-cores", 2, FINE_RUNS)],
      },
    ]),
  ];
}
