import type { Generation } from "./generation.ts";

export interface Thresholds {
  /** Infinite if some individuals breed for ever. */
  readonly reproductionNumber: number;
  readonly growthRate?: number;
  /** Whether the search for it ended where a stage has no steady density, short of a root. */
  readonly atPole?: boolean;
}

/** A discount too slight to matter, as a share of the generation's pace. */
const SLIGHT = 1e-9;
const SECANT_STEPS = 12;

async function reproductionNumber(generation: Generation): Promise<number> {
  const radius = await generation.radius(0);
  if (radius < Infinity) return radius;
  // Some individuals neither age nor die, which makes s = 0 a pole. It matters only if they breed.
  const near = await generation.radius(SLIGHT * generation.pace);
  const nearer = await generation.radius((SLIGHT * generation.pace) / 2);
  return nearer <= 1.001 * near ? 2 * nearer - near : Infinity;
}

/**
 * The s at which log rho(K(s)), which falls, is 0. A secant can jump past a pole, where the value is
 * infinite, so a step that leaves the bracket becomes a bisection.
 */
async function growthRate(
  generation: Generation,
  atZero: number,
): Promise<Omit<Thresholds, "reproductionNumber">> {
  const { pace } = generation;
  let [low, high] = atZero > 0 ? [0, Infinity] : [-Infinity, 0];
  let atPole = false;
  let last = { rate: 0, value: atZero };
  let rate = pace * Math.max(-0.25, Math.min(0.25, atZero));
  for (let step = 0; Number.isFinite(rate); step++) {
    const value = Math.log(await generation.radius(rate));
    if (value > 0) [low, atPole] = [rate, value === Infinity];
    else high = rate;
    const secant = rate - (value * (rate - last.rate)) / (value - last.value);
    const inside = Number.isFinite(last.value) && secant >= low && secant <= high;
    // Through two values that differ only by rounding, a secant may go anywhere.
    const near = inside && Math.abs(secant - rate) <= 10 * Math.abs(rate - last.rate);
    if (Math.abs(value) < 1e-8) return { growthRate: near ? secant : rate };
    // The root lies at a pole when the slowest to die out are individuals that no longer breed.
    if (high - low <= (atPole ? 1e-5 : 1e-10) * (Math.abs(rate) + SLIGHT * pace))
      return { growthRate: high, atPole };
    if (Number.isFinite(value)) last = { rate, value };
    if (inside && secant !== rate && (step < SECANT_STEPS || step % 2 === 0)) rate = secant;
    else rate = Number.isFinite(high - low) ? (low + high) / 2 : 4 * rate;
  }
  return { growthRate: NaN };
}

export async function thresholds(generation: Generation): Promise<Thresholds> {
  const number = generation.barren ? 0 : await reproductionNumber(generation);
  if (number === 0) return { reproductionNumber: 0 };
  return { reproductionNumber: number, ...(await growthRate(generation, Math.log(number))) };
}
