import type { Axis, Output } from "@lotka/model";
import { cellSteps, countsOf, TIME, type Counts, type Planned } from "../resolution/counts.ts";
import { roundOff } from "../resolution/round-off.ts";
import { barFromLadder, type Bar } from "./bar-from-ladder.ts";
import { chooseLadder, type Ladder } from "./choose-ladder.ts";
import { probeAxis, type Probe } from "./probe-axis.ts";
import { splitLadder, type Split } from "./split-ladder.ts";
import type { Summary, Trials } from "./trials.ts";

export interface Quantity {
  readonly output: Output;
  /** Against which its error is relative. */
  readonly size: number;
}

export type Bars = Map<string, number>;

/** Up to this many cell steps, a run takes about as long as starting the program. */
export const CHEAP = 1e6;
const BUDGET = 0.6;
/** A bar over this share of its value is trusted only from values that converge at the scheme's order. */
const TOO_WIDE = 0.5;
const PROBE_SAFETY = 3;
const PROBE_CELLS = 8;

type Ratios = readonly [number, number];

/** Halving is too dear where the work falls no faster than one count. */
function usualRatios(base: Planned, trials: Trials): Ratios {
  if (cellSteps(base.plan) <= CHEAP / 10 && base.plan.axes.length > 1) return [2, 4];
  const { rungs, free } = chooseLadder(base, [2, 4]);
  const work = rungs.reduce((sum, rung) => sum + (trials.plan(rung)?.plan.cost.work ?? 0), 0);
  const roomy = free.every(({ count }) => count >= 90);
  return roomy && work > BUDGET * base.plan.cost.work ? [3, 9] : [2, 4];
}

/** The errors of the held axes are the same on every rung, so only refining them shows them. */
async function probeHeld(
  base: Planned,
  trials: Trials,
  { held, rungs }: Ladder,
): Promise<Probe[] | undefined> {
  const probes: Probe[] = [];
  for (const axis of held) {
    const count = axis.name === TIME ? 2 * axis.count : Math.max(2 * axis.count, PROBE_CELLS);
    const probe = await probeAxis(base, trials, { axis, from: rungs[1], count });
    if (!probe) return undefined;
    probes.push(probe);
  }
  return probes;
}

interface Climbed {
  readonly ladder: Ladder;
  readonly rows: readonly Summary[];
  readonly split?: Split;
}

/** The error along the free axes. Where they are split by order, it is the sum of the two parts' bars. */
function freeBar(
  { name, order: cap = Infinity }: Output,
  { ladder, rows, split }: Climbed,
  noise: number,
): Bar {
  const barOf = (values: number[], axes: readonly Axis[]): Bar =>
    barFromLadder(
      values,
      axes.map(({ name: axis, order, count }) => {
        const [middle, coarse] = ladder.rungs.map((rung: Counts) => count / rung[axis]);
        return { order: Math.min(order, cap), ratios: [middle, coarse] as const };
      }),
      noise,
    );
  const values = rows.map((row) => row[name]);
  const whole = barOf(values, ladder.free);
  const steepValues = split?.rows.map((row) => row[name]);
  if (!split || !steepValues?.every(Number.isFinite)) return whole;
  const steep = barOf(steepValues, split.steep);
  const rest = barOf(
    values.map((value, rung) => value - steepValues[rung]),
    ladder.free.filter((axis) => !split.steep.includes(axis)),
  );
  return { ...(steep.bar > rest.bar ? steep : rest), bar: steep.bar + rest.bar };
}

function judge(
  base: Planned,
  { output, size }: Quantity,
  { probes, ...climbed }: Climbed & { probes: readonly Probe[] },
): Bar | undefined {
  const { name, order: cap = Infinity } = output;
  if (!climbed.rows.every((row) => Number.isFinite(row[name]))) return undefined;
  const free = freeBar(output, climbed, roundOff(size, base.plan.cost.steps));
  let unseen = 0;
  for (const { axis, ratio, before, after } of probes) {
    const error = Math.abs(after[name] - before[name]) / (1 - ratio ** -Math.min(axis.order, cap));
    // The probe ran on the coarsest rung, where the whole value may be far smaller.
    const scale = Math.max(1, size / Math.max(Math.abs(before[name]), Math.abs(after[name]), size / 100));
    unseen += PROBE_SAFETY * error * (scale || 1);
  }
  const bar = free.bar + unseen;
  const trusted = bar <= TOO_WIDE * size || (free.asymptotic && unseen <= free.bar);
  return trusted && Number.isFinite(bar) ? { ...free, bar } : undefined;
}

/** The bars that two coarser runs can vouch for. Where one fails or is far off, closer ones take its place. */
export async function barsFromCoarser(
  base: Planned,
  trials: Trials,
  quantities: readonly Quantity[],
): Promise<Bars> {
  const summary = await trials.run(countsOf(base.plan));
  const [first, second] = usualRatios(base, trials);
  const bars: Bars = new Map();
  let open = quantities;
  const attempts: Ratios[] = [
    [first, second],
    [first, Math.sqrt(first * second)],
    [Math.SQRT2, 2],
    [1.25, 1.25 ** 2],
  ];
  let complete = 0;
  for (const [attempt, ratios] of attempts.entries()) {
    // The closest ladders cost as much as the run itself: they are for when no other can be run at all.
    if (open.length === 0 || (attempt >= 2 && complete > 0)) break;
    const ladder = chooseLadder(base, ratios);
    if (!summary || ladder.free.length === 0) continue;
    const middle = await trials.run(ladder.rungs[0]);
    const coarse = middle && (await trials.run(ladder.rungs[1]));
    const probes = coarse && (await probeHeld(base, trials, ladder));
    if (!middle || !coarse || !probes) continue;
    complete++;
    const split = await splitLadder(base, trials, ladder);
    open = open.filter((quantity) => {
      const { name } = quantity.output;
      const found = judge(base, quantity, { ladder, rows: [summary, middle, coarse], split, probes });
      if (found) bars.set(name, Math.min(found.bar, bars.get(name) ?? Infinity));
      return !found || found.inflated;
    });
  }
  return bars;
}
