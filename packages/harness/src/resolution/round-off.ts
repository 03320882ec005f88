import type { Checked, Output } from "@lotka/model";

/** The size against which a quantity's error is relative: its value, or the scale that its model declares. */
export function sizeOf(
  output: Output,
  { scenario }: Checked,
  summary: Readonly<Record<string, number>>,
): number {
  const scale = Math.abs(output.scale?.(scenario, summary) ?? 0);
  return Math.max(Math.abs(summary[output.name]), Number.isFinite(scale) ? scale : 0);
}

/** What rounding may do to a result of this size: sums over a grid, then a bias of the same sign at every step. */
export function roundOff(size: number, steps: number): number {
  return size * Number.EPSILON * (500 + 2 * steps);
}
