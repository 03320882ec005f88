import type { Verification } from "@lotka/harness";
import { forestClaims } from "./claims/of-forest.ts";
import { notes, schemeClaims } from "./claims/of-scheme.ts";
import { figures } from "./figures.ts";
import { knownAnswers, randomAnswers } from "./known-answers.ts";
import { analysisProperties } from "./properties/of-analysis.ts";
import { runProperties } from "./properties/of-runs.ts";
import { extensionStudies } from "./studies/of-extensions.ts";
import { schemeStudies } from "./studies/of-schemes.ts";
import { workloads, workPrecision } from "./workloads.ts";

export const verification: Verification = {
  studies: [...schemeStudies, ...extensionStudies],
  properties: [...runProperties, ...analysisProperties],
  claims: [...schemeClaims, ...forestClaims],
  notes,
  knownAnswers,
  randomAnswers,
  workloads,
  workPrecision,
  figures,
};
