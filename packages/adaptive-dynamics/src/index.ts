import type { Model } from "@lotka/model";
import { analyze } from "./analysis/analyze.ts";
import { charts } from "./charts.ts";
import { analysisOutputs, outputs } from "./outputs.ts";
import { schema, validate, type Scenario } from "./scenario.ts";
import { direct } from "./schemes/direct/index.ts";
import { fitted } from "./schemes/fitted/index.ts";
import { paper } from "./schemes/paper/index.ts";

export const model: Model<Scenario> = {
  name: "adaptive-dynamics",
  title: "Selection and mutation with age structure",
  description:
    "A population is structured by age and by an inherited trait that sets its birth and death rates. " +
    "Life is short and mutations are small, both by a factor epsilon, so the traits gather in a narrow peak " +
    "that climbs the fitness landscape.",
  citation: "Almeida, Perthame and Ruan (2022)",
  equations: [
    {
      tex: String.raw`\varepsilon\,\partial_t n + \partial_a n + d(a,x)\,n = 0`,
      caption: "Individuals of trait x age and die, on the fast time t/ε.",
    },
    {
      tex: String.raw`n(t,0,x) = (1-m)\,G(t,x) + m\int M(z)\,G(t,x-\varepsilon z)\,dz`,
      caption: "A share m of the newborns mutates, by ε z with z drawn from the kernel M.",
    },
    {
      tex: String.raw`G(t,x) = \int_0^A b(a,x)\,n(t,a,x)\,da`,
      caption: "The offspring of the parents of trait x.",
    },
    {
      tex: String.raw`n(0,a,x) = q_0(a,x)\,e^{u_0(x)/\varepsilon}`,
      caption: "The initial density, with its narrow factor written as an exponent.",
    },
    {
      tex: String.raw`\int_0^A b(a,x)\,e^{-\Lambda(x)\,a-\int_0^a d}\,da = 1`,
      caption: "The Euler-Lotka equation, whose root Λ is the fitness of a trait.",
    },
  ],
  variables: ["a", "x", "z", "t"],
  schema,
  validate,
  extent: ({ domain, mutation }) => ({ ...domain, z: [-mutation.range, mutation.range] }),
  schemes: [fitted, paper, direct],
  outputs,
  charts,
  analyze,
  analysisOutputs,
  watch: { output: "reproductionNumber", threshold: 1 },
};
