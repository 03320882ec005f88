import type { Scenario } from "../../scenario.ts";
import type { Characteristics } from "./characteristics.ts";

/** The interior node whose neighbours are closest; on a tie, the smallest. */
function mostCrowded({ size, count }: Characteristics): number {
  let [found, narrowest] = [1, Infinity];
  for (let j = 1; j < count - 1; j++) {
    const gap = size[j - 1] - size[j + 1];
    if (gap <= narrowest) {
      found = j;
      narrowest = gap;
    }
  }
  return found;
}

/** Removes nodes by the scenario's strategy. */
export function thin(nodes: Characteristics, { nodes: strategy, nodeGap, domain, grid }: Scenario): void {
  if (strategy === "constant") {
    const crowded = mostCrowded(nodes);
    nodes.remove(crowded, crowded + 1);
  } else if (strategy === "asymptotic") {
    const [smallest, largest] = domain.x;
    const gap = (nodeGap * (largest - smallest)) / grid.x;
    let kept = 1;
    while (kept + 2 < nodes.count && largest - nodes.size[kept + 1] <= gap) kept++;
    if (kept > 1) nodes.remove(1, kept);
  }
}
