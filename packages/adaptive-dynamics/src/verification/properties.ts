import type { Property } from "@lotka/harness";
import { analysisAgrees } from "./properties/of-analysis.ts";
import { profileProperties } from "./properties/of-profiles.ts";
import { monotone, runProperties } from "./properties/of-runs.ts";

export const properties: readonly Property[] = [
  ...profileProperties,
  ...runProperties,
  monotone,
  analysisAgrees,
];
