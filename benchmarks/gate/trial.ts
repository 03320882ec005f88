// Puts the gate on trial with another core busy: HEAD against itself, and against a copy with one case 25 % slower.
import { modelNames } from "@lotka/cli/models";
import { loadSubject } from "@lotka/cli/verify/load-subject";
import { gatePasses } from "@lotka/harness/timing/compare-builds";
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { PlantedFault } from "../../test/faults/fault.ts";
import { plant } from "../../test/faults/plant.ts";
import { atExit, exitOnSignals } from "../at-exit.ts";
import { bundle, checkOut, commitOf } from "./build-ref.ts";
import { corePins } from "../core-pins.ts";
import { gate, gateCases } from "./gate.ts";

const [RUNS, TO_CATCH] = [10, 9];

const SLOWDOWN: PlantedFault = {
  name: "a quarter more time for a scenario with the title slowed",
  file: "packages/cli/src/run.ts",
  find: "export async function run(",
  replace: `export async function run(scenario, options) {
    const now = () => Object.values(process.cpuUsage()).reduce((user, system) => user + system);
    const start = now();
    const result = await atFullSpeed(scenario, options);
    const end = start + 1.25 * (now() - start);
    if (scenario.title === "slowed") while (now() < end);
    return result;
  }
  async function atFullSpeed(`,
};

function build(fault?: PlantedFault): string {
  const root = checkOut(commitOf("HEAD"));
  if (fault)
    writeFileSync(join(root, fault.file), plant(readFileSync(join(root, fault.file), "utf8"), fault));
  bundle(root);
  return root;
}

exitOnSignals();
const cases = gateCases(await Promise.all(modelNames.map(loadSubject)));
const names = Object.keys(cases);
const [there, same, slowed] = [build(), build(), build(SLOWDOWN)];

let [alarms, caught] = [0, 0];

/** One whole run of the gate, with the case `victim` slowed or with none. */
async function tryGate(victim: string | undefined, pin?: readonly string[]): Promise<void> {
  const start = performance.now();
  const compared = await (victim === undefined
    ? gate({ here: same, there, pin }, cases)
    : gate({ here: slowed, there, pin }, { ...cases, [victim]: { ...cases[victim], title: "slowed" } }));
  if (victim === undefined && !gatePasses(compared)) alarms++;
  if (compared.some(({ name, verdict }) => name === victim && verdict === "slower")) caught++;
  const suspects = compared
    .filter(({ verdict, pValue }) => verdict !== "same" || pValue !== undefined)
    .map(({ name, verdict, ratio, note }) => `${name} ${verdict} (${ratio?.toFixed(2) ?? note})`);
  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(`${victim ?? "nothing"} slowed, ${seconds} s: ${suspects.join(", ") || "no suspect"}`);
}

const victims = Array.from({ length: RUNS }, (_, run) => names[Math.floor((run * names.length) / RUNS)]);
const queue = victims.flatMap((victim) => [victim, undefined]).values();

/** Two lanes share the runs, and each is the other's busy core. The first to finish goes on spinning. */
async function lane(pin?: readonly string[]): Promise<void> {
  for (const victim of queue) await tryGate(victim, pin);
  const busy = spawn(process.execPath, ["-e", "for (;;);"], { stdio: "ignore" });
  atExit(() => busy.kill());
  busy.unref();
}

const pins = corePins();
await Promise.all([lane(pins[0]), lane(pins[1])]);
console.log(
  `\n${names.length} cases: ${alarms} false alarms in ${RUNS} runs, and ${caught} of ${RUNS} slowdowns caught.`,
);
process.exitCode = alarms === 0 && caught >= TO_CATCH ? 0 : 1;
