import type { Model } from "@lotka/model";
import { analyze } from "./analysis/analyze.ts";
import { charts } from "./charts.ts";
import { analysisOutputs, outputs } from "./outputs.ts";
import { schema, VARIABLES, type Scenario } from "./scenario.ts";
import { cohort } from "./schemes/cohort/index.ts";
import { paper } from "./schemes/paper/index.ts";
import { validate } from "./validate.ts";

export const model: Model<Scenario> = {
  name: "hierarchical",
  title: "Hierarchical size-structured population",
  description:
    "Individuals grow, die and breed at rates set by their size and by the weighted number of those larger " +
    "than themselves, as trees do under shade. The rates may also read an environment that all share.",
  citation:
    "Abia, Angulo, López-Marcos and López-Marcos (2013), on the numerical integration of a hierarchically " +
    "size-structured population model with contest competition.",
  equations: [
    {
      tex: String.raw`u_t + \bigl(g(x,B,E,t)\,u\bigr)_x = -\mu(x,B,E,t)\,u`,
      caption: "The density u of individuals of size x changes by growth g and mortality μ.",
    },
    {
      tex: String.raw`(g\,u)(x_m,t) = C(E,t) + \int_{x_m}^{x_M} \alpha(x,B,E,t)\,u\,dx`,
      caption: "Newborns enter at the smallest size, by inflow C and fertility α.",
    },
    {
      tex: String.raw`B(x,t) = \int_x^{x_M} \gamma(s)\,u(s,t)\,ds, \qquad E(t) = B(x_m,t)`,
      caption:
        "Competition B counts the larger individuals by their weight γ, and the environment E counts all.",
    },
  ],
  variables: VARIABLES,
  schema,
  validate,
  extent: ({ domain }) => domain,
  schemes: [cohort, paper],
  outputs,
  charts,
  analyze,
  analysisOutputs,
  watch: { output: "reproductionNumber", threshold: 1 },
};
