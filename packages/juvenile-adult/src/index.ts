import type { Model } from "@lotka/model";
import { analyze } from "./analysis/analyze.ts";
import { runCharts } from "./charts.ts";
import { analysisOutputs, outputs } from "./outputs.ts";
import { schema, validate, type Scenario } from "./scenario.ts";
import { characteristics } from "./schemes/characteristics/index.ts";
import { paper } from "./schemes/paper/index.ts";

export const model: Model<Scenario> = {
  name: "juvenile-adult",
  title: "Juveniles and adults on a shared resource",
  description:
    "Juveniles age until they mature, adults give birth, and both stages eat one resource that grows by itself. " +
    "Food lowers their death rates. The consumer dies out, settles at an equilibrium, or cycles with the resource.",
  citation:
    "Chapter 6 of a doctoral thesis whose author and year we could not identify; the equations are those of its program listing.",
  equations: [
    {
      tex: String.raw`\partial_t u + \partial_a u = -m_1(a,r,t)\,u, \qquad u(0,t) = b\,v(t)`,
      caption: "Juveniles, with density u over the ages from 0 to l, are born to the adults, age and die.",
    },
    { tex: String.raw`v' = u(l,t) - m_2(r,t)\,v`, caption: "Those who reach the age l join the adults v." },
    {
      tex: String.raw`r' = r\left(g(r,t) - \int_0^l c_1(a,r)\,u\,da - c_2(r)\,v\right)`,
      caption: "The resource r grows, and is eaten by both stages.",
    },
  ],
  variables: ["a", "r", "t", "l"],
  schema,
  validate,
  extent: ({ maturationAge }) => ({ a: [0, maturationAge] }),
  schemes: [characteristics, paper],
  outputs,
  charts: () => [...runCharts],
  analyze,
  analysisOutputs,
  watch: { output: "growthRate", threshold: 0, frequency: "frequency" },
};
