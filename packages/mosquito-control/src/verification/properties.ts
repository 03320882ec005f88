import type { Property } from "@lotka/harness";
import { analysisProperties } from "./properties/of-analysis.ts";
import { controlProperties } from "./properties/of-control.ts";
import { runProperties } from "./properties/of-runs.ts";

export const properties: readonly Property[] = [
  ...runProperties,
  ...controlProperties,
  ...analysisProperties,
];
