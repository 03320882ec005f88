import { brief, planRun, type Checked, type Plan, type RunResult, type TaskOptions } from "@lotka/model";
import {
  cellSteps,
  countsOf,
  describeCounts,
  fewestSteps,
  TIME,
  type Planned,
} from "../resolution/counts.ts";
import { roundOff, sizeOf } from "../resolution/round-off.ts";
import { barsFromCoarser, CHEAP, type Bars, type Quantity } from "./bars-from-coarser.ts";
import { safeSteps } from "./choose-ladder.ts";
import { Trials, type Summary } from "./trials.ts";

export interface Estimate {
  readonly errors: Record<string, number>;
  readonly warnings: string[];
}

const MOST_DOUBLINGS = 4;
/** What has fallen below this share of its peak has died out, and its digits no longer matter. */
const EXTINCT = 1e-9;

/** For a grid that has no useful coarser one, but is small enough to refine: its distance from a run that has a bar. */
async function barsFromFiner(
  base: Planned,
  trials: Trials,
  summary: Summary,
  quantities: readonly Quantity[],
): Promise<Bars> {
  const bars: Bars = new Map();
  let open = quantities;
  for (let factor = 2; factor <= 2 ** MOST_DOUBLINGS && open.length > 0; factor *= 2) {
    const counts = Object.fromEntries(base.plan.axes.map(({ name, count }) => [name, factor * count]));
    if (factor * cellSteps(base.plan) > CHEAP || !trials.plan(counts)) break;
    if (TIME in counts) counts[TIME] = Math.max(counts[TIME], safeSteps(base, counts));
    const finer = trials.plan(counts);
    const better = finer && cellSteps(finer.plan) <= CHEAP ? await trials.run(counts) : undefined;
    if (!finer || !better) break;
    const there = open.flatMap(({ output }) =>
      output.name in better ? { output, size: sizeOf(output, finer.checked, better) } : [],
    );
    for (const [name, bar] of await barsFromCoarser(finer, trials, there)) {
      bars.set(name, 1.25 * Math.abs(summary[name] - better[name]) + bar);
    }
    open = open.filter(({ output }) => !bars.has(output.name));
  }
  return bars;
}

function list(names: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(names);
}

/** Error bars for the quantities of a finished run, from further runs at other resolutions. */
export async function estimateErrors(
  checked: Checked,
  { summary, series }: Pick<RunResult, "summary" | "series">,
  options: TaskOptions & { plan?: Plan } = {},
): Promise<Estimate> {
  const base = { checked, plan: options.plan ?? planRun(checked) };
  const counts = countsOf(base.plan);
  const quantities = checked.model.outputs
    .filter(({ name, kind }) => kind === "quantity" && name in summary)
    .map((output) => ({ output, size: sizeOf(output, checked, summary) }));
  if (base.plan.axes.length === 0) {
    const bars = quantities.map(({ output, size }) => [output.name, roundOff(size, base.plan.cost.steps)]);
    return { errors: Object.fromEntries(bars), warnings: [] };
  }

  const trials = new Trials(base, summary, options);
  const coarser = await barsFromCoarser(base, trials, quantities);
  const doubtful = quantities.filter(({ output }) => !coarser.has(output.name));
  const finer = await barsFromFiner(base, trials, summary, doubtful);

  const errors: Record<string, number> = {};
  const [wide, missing]: string[][] = [[], []];
  for (const { output, size } of quantities) {
    const { name } = output;
    const peak = (series[name] ?? []).reduce<number>(
      (most, value) => Math.max(most, Math.abs(value ?? 0)),
      0,
    );
    const extinct = size < (EXTINCT * peak) / 1000;
    const bar = coarser.get(name) ?? finer.get(name) ?? (extinct ? EXTINCT * peak : undefined);
    if (bar === undefined) missing.push(name);
    else errors[name] = bar;
    if (bar !== undefined && finer.has(name) && !extinct && bar > 0.01 * size) wide.push(name);
  }

  const safe = missing.length + wide.length > 0 && TIME in counts ? fewestSteps(base, counts) : 0;
  const advice =
    safe > counts[TIME]
      ? `Use a step of at most ${brief(checked.scenario.time.end / safe, 3)}.`
      : "Use a finer grid or a shorter step, or let --tolerance choose them.";
  const tooCoarse = `The resolution (${describeCounts(counts)}) is too coarse`;
  const warnings = [
    missing.length > 0 &&
      `${tooCoarse} to judge ${list(missing)}: runs at other resolutions fail or disagree, so there is no error bar. ${advice}`,
    wide.length > 0 &&
      `${tooCoarse} for ${list(wide)}: the error bars are wide, and come from finer runs. ${advice}`,
  ];
  return { errors, warnings: warnings.filter((warning) => warning !== false) };
}
