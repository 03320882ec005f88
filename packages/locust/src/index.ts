import type { Model } from "@lotka/model";
import { analyze } from "./analysis/analyze.ts";
import { charts } from "./charts.ts";
import { analysisOutputs, outputs } from "./outputs.ts";
import { schema, STAGES, VARIABLES, type Scenario } from "./scenario.ts";
import { muscl } from "./schemes/muscl.ts";
import { paper } from "./schemes/paper.ts";
import { validate } from "./validate.ts";

export const model: Model<Scenario> = {
  name: "locust",
  title: "Locust life stages in age and space",
  description:
    "Eggs, larvae, females and males each have a density over the age within their stage and over a line or a map. " +
    "They develop, die and move on at rates that may depend on age, place and temperature, and they spread by diffusion.",
  citation:
    "Ramdé, Traoré, Soré, Simporé and Nakoulima (2026), Int. J. Numer. Methods Appl. 26(1), 1-38, doi:10.17654/0975045226001",
  equations: [
    {
      tex: String.raw`\frac{\partial u_j}{\partial t} + \frac{\partial F_j}{\partial a} = \mu_j \Delta u_j - k_j u_j + S_j`,
      caption:
        "Each stage j ages, diffuses and is lost at the rate k: its mortality, plus its transition for eggs and larvae.",
    },
    {
      tex: String.raw`F_j = v_j u_j - \beta \frac{\partial u_j}{\partial a}`,
      caption: "The flux through age comes from growth and from diffusion in age.",
    },
    {
      tex: String.raw`O_j = \int_0^{B_j} \gamma_j u_j \, da`,
      caption: "Hatching (j = 1), fledging (j = 2) and laying (j = 3) at each place.",
    },
    {
      tex: String.raw`F(0) = \bigl(O_3,\; O_1,\; \lambda O_2,\; (1 - \lambda) O_2\bigr) + g`,
      caption: "They enter the next stage at age 0. A share λ of new adults is female.",
    },
    {
      tex: String.raw`\beta \, u_j(B_j) = 0, \qquad \mu_j \frac{\partial u_j}{\partial n} = 0`,
      caption: "Whoever reaches the maximum age B leaves the population. Nobody crosses the walls.",
    },
  ],
  variables: VARIABLES,
  schema,
  validate,
  // A table over age may serve any stage, so it is held only to the ages that they all have.
  extent: ({ domain, stages }) => ({
    ...domain,
    a: [0, Math.min(...STAGES.map((name) => stages[name].maxAge))],
  }),
  schemes: [muscl, paper],
  outputs,
  charts,
  analyze,
  analysisOutputs,
  watch: { output: "growthRate", threshold: 0 },
};
