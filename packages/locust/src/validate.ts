import { Formula, type Fault } from "@lotka/model";
import { boundaryFaults } from "./manufactured.ts";
import type { Scenario } from "./scenario.ts";

function mapFaults({ domain, grid, stages, manufactured }: Scenario): Fault[] {
  if (domain.y) return grid.y ? [] : [{ key: "grid.y", message: "is required, because domain.y is given" }];
  const readers = [...Object.values(stages), manufactured ?? {}]
    .flatMap((keys): unknown[] => Object.values(keys))
    .filter((value): value is Formula => value instanceof Formula && value.reads("y"));
  return [
    ...(grid.y ? [{ key: "domain.y", message: "is required, because grid.y is given" }] : []),
    ...readers.map(({ key }) => ({
      key,
      message: "reads the variable y, but the domain is a line; give domain.y and grid.y to make it a map",
    })),
  ];
}

export function validate(scenario: Scenario): Fault[] {
  const faults = mapFaults(scenario);
  return faults.length > 0 ? faults : boundaryFaults(scenario);
}
