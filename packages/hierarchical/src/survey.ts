import { cellCentres } from "@lotka/core-numerics/grid";
import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import { compile, expression, substitute } from "@lotka/formula";
import { rangeOf } from "@lotka/model/measure";
import { isAbruptAlong } from "./abrupt.ts";
import { compileAtNodes, compileRate } from "./problem.ts";
import { ratesOf } from "./rates.ts";
import type { Scenario } from "./scenario.ts";
import { SizeRange } from "./size-range.ts";

const CELLS = 128;
const TIMES = 11;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The sizes of the rates, sampled before a run. None of it depends on the resolution. */
export interface Survey {
  /** The largest of max |dg/dx| + max mortality + the pace of breeding. */
  readonly stiffness: number;
  /** The fastest growth, in domain lengths per unit time. */
  readonly speed: number;
  /** E at the start. */
  readonly crowded: number;
  /** Whether individuals grow past the largest size. */
  readonly outflow: boolean;
  /** Whether a rate or the weight has a jump or a kink in x, B or E. */
  readonly abrupt: boolean;
}

/** A sample may lie where the run never goes, so one that is not finite is passed over. */
function largest(count: number, value: (index: number) => number): number {
  let found = 0;
  for (let i = 0; i < count; i++) {
    const sample = value(i);
    if (sample > found && sample < Infinity) found = sample;
  }
  return found;
}

/** The steepest slope between samples. One that stands far above both its neighbours is a jump, and is cut down. */
function steepest(at: ArrayLike<number>, values: ArrayLike<number>): number {
  const slope = (i: number): number => Math.abs(values[i + 1] - values[i]) / (at[i + 1] - at[i]);
  const outer = (i: number): number =>
    Math.min(slope(i), 16 * Math.max(slope(i - 1) || 0, slope(i + 1) || 0));
  return largest(at.length - 1, outer);
}

/** However fertile a size is, generations follow one another no faster than newborns can reach it. */
function quickestBreeding(sizes: Float64Array, growth: Float64Array, fertility: Float64Array): number {
  let age = 0;
  return largest(sizes.length, (i) => {
    if (i > 0) age += (sizes[i] - sizes[i - 1]) / Math.max(growth[i - 1], growth[i]);
    return Math.min(fertility[i], 4 / age);
  });
}

function initialEnvironment(scenario: Scenario, edges: Float64Array): number {
  const { weight, initial } = ratesOf(scenario);
  const weighted = compile(expression`${weight.tree} * ${initial.tree}`, ["x"]);
  const total = integrateCells(weighted, edges, { tolerance: 1e-4 }).reduce((sum, part) => sum + part);
  return total > 0 && total < Infinity ? total : 0;
}

function hasAbruptRate(scenario: Scenario, sizes: Float64Array, crowded: number): boolean {
  const { growth, mortality, fertility, inflow, weight, time } = scenario;
  const crowds = Float64Array.from({ length: 14 }, (_, i) => (i === 0 ? 0 : crowded * 10 ** (i - 7)));
  const lines = Object.entries({ x: sizes, B: crowds, E: crowds });
  return [growth, mortality, fertility, inflow, weight].some((rate) =>
    (rate.reads("t") ? [GOLDEN, 1 - GOLDEN, GOLDEN / 4] : [0]).some((share) => {
      const held = { x: sizes[CELLS / 2 + 1], B: crowded / 2, E: crowded, t: share * time.end };
      return lines.some(([name, samples]) => isAbruptAlong(rate.tree, name, samples, held));
    }),
  );
}

function takeSurvey(scenario: Scenario): Survey {
  const { growth, mortality, fertility, time } = scenario;
  const range = new SizeRange(scenario);
  const x = range.edges(CELLS);
  const crowded = initialEnvironment(scenario, x);
  const evaluate = compileAtNodes(growth.tree, mortality.tree, fertility.tree);
  const [g, mu, alpha, B] = Array.from({ length: 4 }, () => new Float64Array(x.length));
  // Equally spaced times alone could all fall in the same season.
  const shares = Array.from({ length: TIMES }, (_, i) => [i / (TIMES - 1), ((i + 1) * GOLDEN) % 1]).flat();
  const times = [growth, mortality, fertility].some((rate) => rate.reads("t")) ? shares : [0];

  let [stiffness, speed, leaving] = [0, 0, 0];
  for (const t of times.map((share) => share * time.end)) {
    for (const E of [0, crowded]) {
      evaluate(x.length, [g, mu, alpha], [x, B.fill(E)], [E, t]);
      const turnover = largest(x.length, (i) => mu[i]) + quickestBreeding(x, g, alpha);
      stiffness = Math.max(stiffness, steepest(x, g) + turnover);
      speed = Math.max(
        speed,
        largest(x.length, (i) => g[i] / range.scale(x[i])),
      );
      leaving = Math.max(leaving, g[CELLS] / range.scale(range.largest) || 0);
    }
  }
  const abrupt = hasAbruptRate(scenario, x, crowded || 1);
  return { stiffness, speed, crowded, outflow: leaving > 1e-9 * speed, abrupt };
}

const surveys = new WeakMap<Scenario, Survey>();

export function survey(scenario: Scenario): Survey {
  const found = surveys.get(scenario) ?? takeSurvey(scenario);
  surveys.set(scenario, found);
  return found;
}

/** How many times a unit of time the quickest rate swings between its extremes and back. */
export function forcingFrequency(scenario: Scenario): number {
  const { growth, mortality, fertility, inflow, time } = scenario;
  const edges = new SizeRange(scenario).edges(CELLS);
  const { crowded } = survey(scenario);
  // Jitter keeps the samples from falling in step with a period.
  const count = 8192;
  const times = cellCentres(0, time.end, count).map(
    (t, i) => t + ((((i * i * GOLDEN) % 1) - 0.5) * time.end) / count,
  );
  let swings = 0;
  for (const { tree } of [growth, mortality, fertility, inflow].filter((rate) => rate.reads("t"))) {
    const rate = compileRate(substitute(tree, { B: 0, E: crowded }));
    for (const x of [edges[CELLS / 8], edges[(3 * CELLS) / 4]]) {
      const values = times.map((t) => rate(x, 0, 0, t));
      const [low, high] = rangeOf(values);
      if (!(high - low > 1e-6 * high)) continue;
      const variation = values.reduce(
        (sum, value, i) => (i > 0 ? sum + Math.abs(value - values[i - 1]) : 0),
        0,
      );
      // A single pulse counts as the sine that is as steep.
      const pulses = (steepest(times, values) * time.end) / Math.PI;
      swings = Math.max(swings, Math.max(variation / 2, pulses) / (high - low) || 0);
    }
  }
  return swings / time.end;
}
