// Puts the gate on trial with a core kept busy: HEAD against itself, and against a copy with one case 25 % slower.
import { modelNames } from "@lotka/cli/models";
import { loadSubject } from "@lotka/cli/verify/load-subject";
import { gatePasses } from "@lotka/harness/timing/compare-builds";
import type { ComparedCase } from "@lotka/harness/timing/document";
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { PlantedFault } from "../../test/faults/fault.ts";
import { plant } from "../../test/faults/plant.ts";
import { exitOnSignals } from "../at-exit.ts";
import { bundle, checkOut, commitOf } from "./build-ref.ts";
import { gate, gateCases } from "./gate.ts";

const [RUNS, TO_CATCH] = [10, 9];

const SLOWDOWN: PlantedFault = {
  name: "a quarter more time for the scenario that the environment names",
  file: "packages/cli/src/run.ts",
  find: "export async function run(",
  replace: `export async function run(scenario, options) {
    const now = () => Object.values(process.cpuUsage()).reduce((user, system) => user + system);
    const start = now();
    const result = await atFullSpeed(scenario, options);
    const end = start + 1.25 * (now() - start);
    if (JSON.stringify(scenario) === process.env.SLOWED_SCENARIO) while (now() < end);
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
const cases = gateCases(
  (await Promise.all(modelNames.map(loadSubject))).filter(({ verification }) => verification),
);
const names = Object.keys(cases);
const [there, same, slowed] = [build(), build(), build(SLOWDOWN)];

async function judge(label: string, here: string): Promise<ComparedCase[]> {
  const start = performance.now();
  const compared = await gate({ here, there }, cases);
  const suspects = compared
    .filter(({ verdict, pValue }) => verdict !== "same" || pValue !== undefined)
    .map(({ name, verdict, ratio, note }) => `${name} ${verdict} (${ratio?.toFixed(2) ?? note})`);
  console.log(
    `${label}, ${Math.round((performance.now() - start) / 1000)} s: ${suspects.join(", ") || "no suspect"}`,
  );
  return compared;
}

async function countAlarms(): Promise<number> {
  let alarms = 0;
  for (let run = 0; run < RUNS; run++) if (!gatePasses(await judge("against itself", same))) alarms++;
  return alarms;
}

async function countCatches(): Promise<number> {
  let caught = 0;
  for (let run = 0; run < RUNS; run++) {
    const index = Math.floor((run * names.length) / RUNS);
    process.env.SLOWED_SCENARIO = JSON.stringify(cases[names[index]]);
    if ((await judge(`with ${names[index]} slowed`, slowed))[index].verdict === "slower") caught++;
  }
  return caught;
}

// The two series disturb each other as well. The busy process ends with its input, however this one ends.
const busy = "const spin = () => setImmediate(spin); spin(); process.stdin.on('end', process.exit).resume()";
spawn(process.execPath, ["-e", busy], { stdio: ["pipe", "ignore", "ignore"] });
const [alarms, caught] = await Promise.all([countAlarms(), countCatches()]);
console.log(
  `\n${names.length} cases: ${alarms} false alarms in ${RUNS} runs, and ${caught} of ${RUNS} slowdowns caught.`,
);
process.exit(alarms === 0 && caught >= TO_CATCH ? 0 : 1);
