import { branchOf, type ColumnKernel } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import { compileAtNodes, compileRate, type Rate } from "../../problem.ts";

/** Tells on which side of their jumps in x, B or E some rates are. */
export interface Switches {
  readonly atNodes: ColumnKernel;
  readonly at: Rate;
}

/** Bounds the work on a rate that switches back and forth. */
export const MOST_SWITCHES = 4;
const HALVINGS = 36;

export function compileSwitches(...rates: Formula[]): Switches | undefined {
  const branch = branchOf(
    rates.map(({ tree }) => tree),
    ["x", "B", "E"],
  );
  return branch && { atNodes: compileAtNodes(branch), at: compileRate(branch) };
}

/** The points either side of where `holds`, which is true at `from` and false at 1, turns. */
export function lastWhere(holds: (at: number) => boolean, from: number): [last: number, next: number] {
  let [last, next] = [from, 1];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (last + next) / 2;
    if (holds(middle)) last = middle;
    else next = middle;
  }
  return [last, next];
}
