import { mutationReach, parentCells, type Problem } from "../../problem.ts";
import { Kernel } from "../../quadrature/kernel.ts";

/**
 * Quadrature over the parents in one trait cell, at a fixed distance from the child's node. With s running from 0
 * at the cell's near end to 1 at its far end, a cubic is the line through those ends plus `nearBend` and `farBend`
 * times its second differences there.
 */
export interface ParentRule {
  /** 1 for parents above the child, -1 for parents below. */
  readonly side: number;
  /** The whole cells between the child and the near end. */
  readonly gap: number;
  readonly places: Float64Array;
  /** ln of the share of all newborns that each point stands for. */
  readonly logWeights: Float64Array;
  readonly nearBend: Float64Array;
  readonly farBend: Float64Array;
}

/** Eight points for a cell that holds one whole side of a symmetric kernel, and fewer for a smaller share. */
const pointsFor = (share: number): number => Math.min(8, Math.max(3, Math.ceil(11 * Math.sqrt(share))));

/** One rule a cell, so the edge of the domain never cuts one and the points grow denser with the grid. */
export function parentRules({ scenario, traitStep, epsilon, mutantShare }: Problem): ParentRule[] {
  const kernel = new Kernel(scenario.mutation);
  const reach = mutationReach(scenario);
  const rules: ParentRule[] = [];
  for (const side of [-1, 1]) {
    const zPerCell = (-side * traitStep) / epsilon;
    for (let gap = 0; gap < parentCells(scenario); gap++) {
      const width = Math.min(1, reach - gap);
      const { points, weights } = kernel.rule(gap * zPerCell, (gap + width) * zPerCell, pointsFor);
      if (points.length === 0) continue;
      const places = points.map((point) => point * width);
      rules.push({
        side,
        gap,
        places,
        logWeights: weights.map((weight) => Math.log(mutantShare * weight)),
        nearBend: places.map((s) => (s * (s - 1) * (2 - s)) / 6),
        farBend: places.map((s) => (s * (s - 1) * (1 + s)) / 6),
      });
    }
  }
  return rules;
}
