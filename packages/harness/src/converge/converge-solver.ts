import { describeValue, InputError, isMapping, SolverError, type Control } from "@lotka/model";
import { checkOrderOptions, observedOrder, type OrderOptions } from "../order/observed-order.ts";
import type { ConvergenceResult, Level } from "../results.ts";

/** One number, which is named `value`, or numbers by name. A name that starts with `error` is an error. */
export type Solution = number | Readonly<Record<string, number | null | undefined>>;

export interface SolverStudy extends Control, Omit<OrderOptions, "dimension"> {
  /** The resolutions, with h = 1/size. */
  readonly sizes: readonly number[];
  /** A SolverError that it throws becomes its level's `failure`, and ends the study. */
  solve(size: number): Solution | Promise<Solution>;
}

function checkSizes(sizes: readonly number[]): number[] {
  if (!Array.isArray(sizes) || sizes.length < 2) {
    throw new InputError("give three or more sizes, such as 20,40,80,160; two are enough only for errors");
  }
  for (const [index, size] of sizes.entries()) {
    if (!(Number.isFinite(size) && size > 0))
      throw new InputError(`a size must be positive, not ${describeValue(size)}`);
    if (sizes.indexOf(size) < index) throw new InputError(`the size ${size} is given twice`);
  }
  return sizes.toSorted((a, b) => a - b);
}

/** Runs any solver from the smallest size to the largest, and measures the order of what it returns. */
export async function convergeSolver(study: SolverStudy): Promise<ConvergenceResult> {
  const { expect, floor, signal, onProgress } = study;
  checkOrderOptions({ expect, floor });
  const sizes = checkSizes(study.sizes);
  const total = sizes.reduce((sum, size) => sum + size ** 2, 0);
  const levels: Level[] = [];
  let done = 0;
  for (const n of sizes) {
    signal?.throwIfAborted();
    onProgress?.({ fraction: done / total, stage: `n = ${n}` });
    const level = { h: 1 / n, resolution: { n } };
    const start = performance.now();
    try {
      const solution = await study.solve(n);
      const values = (isMapping(solution) ? solution : { value: solution }) as Level["values"];
      levels.push({ ...level, values, seconds: Math.round(performance.now() - start) / 1000 });
    } catch (error) {
      if (!(error instanceof SolverError)) throw error;
      levels.push({ ...level, values: levels.length > 0 ? {} : { value: null }, failure: error.message });
      break;
    }
    done += n ** 2;
  }
  signal?.throwIfAborted();
  onProgress?.({ fraction: 1 });
  return observedOrder(levels, { expect, floor });
}
