import { corePins } from "../core-pins.ts";
import { wholeProcess } from "../solvers/whole-process.ts";
import { contest, type Suite } from "../suite.ts";
import type { Job } from "../time-in-turn.ts";

const model = "juvenile-adult";
const EXAMPLE = `examples/${model}/example-1.yaml`;
const HOPF = [EXAMPLE, "--vary", "constants.k2=1:100:200"];
const CYCLES = "mosquito-control/generation-cycles";

function command(name: string, args: readonly string[], pin?: readonly string[]): Job {
  return {
    name: `command/${name}`,
    model,
    solver: wholeProcess("lotka", pin),
    problem: ["dist/bin.js", ...args],
  };
}

/** A sweep on one core and on two. */
function sweeps(name: string, args: readonly string[]): Job[] {
  return ["one-core", "two-cores"].map((side, k) => {
    // One worker alone would still have V8's compiler and collector running on a second core.
    const pin = k === 0 ? corePins()[0] : undefined;
    return {
      ...command(`${name}/${side}`, ["sweep", ...args, "--threads", String(k + 1)], pin),
      cores: k + 1,
    };
  });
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
        jobs: sweeps("sweep", HOPF),
      },
      {
        name: "command/sweep-runs-two-cores",
        description:
          "The same sweep with --run on 600 cells, so that the points outweigh the start of the workers.",
        atLeast: 1.6,
        jobs: sweeps("sweep/runs", [...HOPF, "--run", "--set", "grid.age=600"]),
      },
      {
        name: "command/sweep-efforts-two-cores",
        description: `200 analyses of ${CYCLES}, some tens of ms each: one core over two.`,
        atLeast: 1.6,
        jobs: sweeps("sweep/efforts", [`examples/${CYCLES}.yaml`, "--vary", "nominal.effort=0:1:200"]).map(
          (job) => ({ ...job, model: "mosquito-control" }),
        ),
      },
    ]),
  ];
}
