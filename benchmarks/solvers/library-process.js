// Times `run` of the bundle that its first argument names, on the clock that the second names.
// It is plain JavaScript, so that no loader shares the process with the code under test.
import { performance } from "node:perf_hooks";
import process from "node:process";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { serialize } from "node:v8";
import { Bench } from "tinybench";

const [bundle, clock] = process.argv.slice(2);

function now() {
  if (clock === "wall") return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function time(run, { scenario, threads, fields, seconds, wholeResult }) {
  let result;
  const bench = new Bench({ now, time: 1000 * seconds, iterations: 1, warmup: false, throws: true });
  const solve = async () => void (result = await run(scenario, { estimate: false, threads, fields }));
  const [task] = await bench.add("run", solve, { async: true }).run();
  return {
    seconds: task.result.latency.p50 / 1000,
    result: wholeResult ? result : { summary: result.summary },
  };
}

try {
  const { run } = await import(pathToFileURL(bundle).href);
  for await (const line of createInterface({ input: process.stdin }))
    process.stdout.write(`${serialize(await time(run, JSON.parse(line))).toString("base64")}\n`);
} catch (error) {
  process.stderr.write(String(error.message), () => process.exit(1));
}
