import type { Property } from "@lotka/harness";
import { profileProperties } from "./properties/of-profiles.ts";
import { monotone, runProperties } from "./properties/of-runs.ts";

export const properties: readonly Property[] = [...profileProperties, ...runProperties, monotone];
