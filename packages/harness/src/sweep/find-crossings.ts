import { rootSearch } from "@lotka/core-numerics/find-root";
import { brief, type Watch } from "@lotka/model";
import type { Boundary, Crossing, SweepPoint } from "./document.ts";

/** Relative to the key's value. */
const TOLERANCE = 1e-10;
/** What is left of the change across an interval, at its root, before we call it a jump. */
const JUMP_SHARE = 1e-3;

export interface Findings {
  crossings: Crossing[];
  boundaries: Boundary[];
  warnings: string[];
}

interface Search {
  readonly key: string;
  readonly watch: Watch;
  /** Analyzes the scenario at another value of the key. */
  evaluate(value: number): Promise<SweepPoint>;
}

interface Sample {
  readonly x: number;
  /** The watched quantity less its threshold; NaN where it does not exist or the analysis failed. */
  readonly excess: number;
  readonly frequency: number;
  readonly error?: string;
}

function toSample({ key, watch }: Search, { set, summary, error }: SweepPoint): Sample {
  const excess = (summary?.[watch.output] ?? NaN) - watch.threshold;
  const frequency = watch.frequency === undefined ? 0 : Math.abs(summary?.[watch.frequency] ?? 0);
  return { x: set[key], excess, frequency, error };
}

const probe = async (search: Search, x: number): Promise<Sample> =>
  toSample(search, await search.evaluate(x));

/** How near two values of the key must be to count as one. */
function resolution(a: number, b: number): number {
  return TOLERANCE * (a * b > 0 ? Math.min(Math.abs(a), Math.abs(b)) : 1e-3 * Math.abs(b - a));
}

function crossing({ key }: Search, { x, frequency }: Sample, rising: boolean): Crossing {
  return {
    key,
    value: x,
    frequency,
    kind: frequency > 0 ? "hopf" : "threshold",
    direction: rising ? "rising" : "falling",
  };
}

/** Refines a change of sign between `low` and `high`, and tells a root from a jump. */
async function refine(search: Search, low: Sample, high: Sample): Promise<Partial<Findings>> {
  const { key, watch } = search;
  const tolerance = resolution(low.x, high.x);
  const samples = [low, high];
  const steps = rootSearch({ a: low.x, b: high.x, fa: low.excess, fb: high.excess, tolerance });
  let step = steps.next();
  while (!step.done) {
    samples.push(await probe(search, step.value));
    step = steps.next(samples[samples.length - 1].excess);
  }
  const root = samples.find(({ x }) => x === step.value);
  // A function can reach its threshold from one side and still jump there, so look on both.
  const sides = root && [Math.max(low.x, root.x - 10 * tolerance), Math.min(high.x, root.x + 10 * tolerance)];
  for (const x of sides ?? []) samples.push(await probe(search, x));
  const missing = samples.find(({ excess }) => Number.isNaN(excess));
  if (!root || missing) {
    const cause = missing?.error ?? `there is no ${watch.output}`;
    return {
      warnings: [
        `${watch.output} passes ${watch.threshold} between ${key} = ${brief(low.x)} and ${brief(high.x)}, ` +
          `but the place could not be refined. At ${brief(missing?.x ?? NaN)}: ${cause}`,
      ],
    };
  }
  const [left, right] = samples.slice(-2);
  if (Math.abs(right.excess - left.excess) <= JUMP_SHARE * Math.abs(high.excess - low.excess)) {
    return { crossings: [crossing(search, root, high.excess > 0)] };
  }
  const [from, to] = [left, right].map(({ excess }) => brief(excess + watch.threshold, 3));
  const description = `${watch.output} jumps from ${from} to ${to}: the state that it describes changes here`;
  return { boundaries: [{ key, value: root.x, kind: "jump", description }] };
}

/** Finds where the watched quantity ends, between a sample that has it and one that does not. */
async function findEnd(search: Search, start: Sample, beyond: Sample): Promise<Partial<Findings>[]> {
  const { key, watch } = search;
  const tolerance = 10 * resolution(start.x, beyond.x);
  const found: Partial<Findings>[] = [];
  let [inside, outside] = [start, beyond];
  while (Math.abs(outside.x - inside.x) > tolerance) {
    const middle = await probe(search, (inside.x + outside.x) / 2);
    if (Number.isNaN(middle.excess)) outside = middle;
    else {
      // So near its end the quantity's sign may be round-off.
      const clear = Math.abs(middle.excess) > 1e-6 * Math.abs(start.excess);
      const [low, high] = inside.x < middle.x ? [inside, middle] : [middle, inside];
      if (clear && middle.excess * inside.excess < 0) found.push(await refine(search, low, high));
      inside = middle;
    }
  }
  const side = beyond.x > start.x ? "above" : "below";
  const description = `the steady state ends: ${side} this value there is no ${watch.output}`;
  found.push({ boundaries: [{ key, value: inside.x, kind: "end", description }] });
  if (Math.abs(inside.excess) <= 1e-6 * Math.abs(start.excess)) {
    found.push({ crossings: [crossing(search, inside, start.excess < 0 === (side === "above"))] });
  }
  return found;
}

/**
 * Every place along one key where the watched quantity changes sides, jumps over its threshold or ends.
 * One that only touches the threshold has no crossing.
 */
export async function findCrossings(points: readonly SweepPoint[], search: Search): Promise<Findings> {
  const samples = points
    .filter(({ summary }) => summary)
    .map((point) => toSample(search, point))
    .sort((a, b) => a.x - b.x);
  const searches: Promise<Partial<Findings> | Partial<Findings>[]>[] = [];
  let signed: Sample | undefined;
  for (const [index, sample] of samples.entries()) {
    const before = samples[index - 1];
    const exists = !Number.isNaN(sample.excess);
    if (before && Number.isNaN(before.excess) === exists) {
      searches.push(exists ? findEnd(search, sample, before) : findEnd(search, before, sample));
    }
    if (signed && signed.excess * Math.sign(sample.excess) < 0) searches.push(refine(search, signed, sample));
    if (sample.excess !== 0) signed = sample;
  }
  const found = (await Promise.all(searches)).flat();
  return {
    crossings: found.flatMap(({ crossings = [] }) => crossings).sort((a, b) => a.value - b.value),
    boundaries: found.flatMap(({ boundaries = [] }) => boundaries).sort((a, b) => a.value - b.value),
    warnings: found.flatMap(({ warnings = [] }) => warnings),
  };
}
