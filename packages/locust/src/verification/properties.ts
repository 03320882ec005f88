import type { Property } from "@lotka/harness";
import { ofAnalysis } from "./properties/of-analysis.ts";
import { ofBounds } from "./properties/of-bounds.ts";
import { ofSpace } from "./properties/of-space.ts";
import { ofStages } from "./properties/of-stages.ts";

export const properties: readonly Property[] = [...ofBounds, ...ofStages, ...ofSpace, ...ofAnalysis];
