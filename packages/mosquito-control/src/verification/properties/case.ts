import type { Property } from "@lotka/harness";
import type { BaseScenario } from "@lotka/model";
import type { RandomRun } from "../arbitraries.ts";

/** A property whose cases are a random scenario with the keys `Keys`, and the values `More`. */
export type PropertyOf<Keys = unknown, More = unknown> = Property<
  BaseScenario,
  { scenario: RandomRun & Keys } & More
>;
