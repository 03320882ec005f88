import type { Axis } from "@lotka/model";

/** The one axis of a run whose time step is the age cell. */
export function tiedAxis(cells: number, minimum: number): Axis {
  return {
    name: "age",
    order: 2,
    count: cells,
    minimum,
    set: (count) => ({ "grid.age": count, "time.step": undefined }),
  };
}
