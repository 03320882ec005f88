import { brief, InputError, type Context } from "@lotka/model";
import { Kernel } from "../../quadrature/kernel.ts";
import type { Scenario } from "../../scenario.ts";

const PER_SIDE = 20;
export const KERNEL_POINTS = 2 * PER_SIDE + 1;

/** The trapezoid rule for the kernel, without its points of weight 0. */
export interface KernelNodes {
  readonly sizes: Float64Array;
  /** They sum to the share of newborns that mutate. */
  readonly weights: Float64Array;
}

export function kernelNodes({ mutation, scheme }: Scenario, context: Context): KernelNodes {
  const kernel = new Kernel(mutation);
  const nodes = Array.from({ length: KERNEL_POINTS }, (_, l) => {
    const size = mutation.range * (l / PER_SIDE - 1);
    return { size, weight: (l % (2 * PER_SIDE) === 0 ? 0.5 : 1) * kernel.shape(size) };
  }).filter(({ weight }) => weight > 0);
  const moment = (power: number): number =>
    nodes.reduce((sum, { size, weight }) => sum + weight * size ** power, 0);
  const total = moment(0);
  const advice = "Fit mutation.range to the kernel's width, or use the scheme fitted";
  if (total === 0) {
    const message = `is 0 at all ${KERNEL_POINTS} points at which ${scheme} samples it. ${advice}`;
    throw new InputError({ key: "mutation.kernel", message });
  }
  // No grid refines this rule, so the error bars cannot show its error.
  const error = Math.max(
    Math.abs(moment(2) / total / kernel.meanSquare - 1),
    Math.abs(moment(1) / total - kernel.mean) / Math.sqrt(kernel.meanSquare),
  );
  if (error > 0.01) {
    context.warn(
      `The ${KERNEL_POINTS} points at which ${scheme} samples mutation.kernel miss its moments by ` +
        `${brief(100 * error, 2)} %, which the error bars leave out. ${advice}.`,
    );
  }
  return {
    sizes: Float64Array.from(nodes, ({ size }) => size),
    weights: Float64Array.from(nodes, ({ weight }) => (mutation.share * weight) / total),
  };
}
