import type { Verification } from "@lotka/harness";
import { claims, notes } from "./claims.ts";
import { figures } from "./figures.ts";
import { knownAnswers, randomAnswers } from "./known-answers.ts";
import { properties } from "./properties.ts";
import { studies } from "./studies.ts";
import { workloads, workPrecision } from "./workloads.ts";

export const verification: Verification = {
  studies,
  properties,
  claims,
  notes,
  knownAnswers,
  randomAnswers,
  workloads,
  workPrecision,
  figures,
};
