import type { Property } from "@lotka/harness";
import { logReal, real } from "@lotka/model/arbitraries";
import fc from "fast-check";
import { randomScenarios } from "../arbitraries.ts";
import { property } from "./property.ts";

const autonomous = randomScenarios({ autonomous: true, shared: true });

export const analysisProperties: readonly Property[] = [
  property({
    name: "steady-total",
    description:
      "With weight 1 and vital rates free of size, R0 and the steady total have closed forms whatever the growth, " +
      "and the population is empty exactly when R0 is at most 1.",
    cases: fc
      .tuple(
        randomScenarios({ autonomous: true, shared: true, rough: true }),
        logReal(0.1, 10),
        real(0.2, 2),
        logReal(1e-3, 1e3),
        real(0, 1),
      )
      .map(([base, birth, death, crowding, shared]) => ({
        scenario: {
          ...base,
          weight: 1,
          inflow: 0,
          fertility: birth,
          mortality: `${death} + ${crowding}*(${shared}*E + 2*(1 - ${shared})*B)`,
        },
        R0: birth / death,
        total: Math.max(0, birth - death) / crowding,
        scale: birth / crowding,
      })),
    runs: 20,
    async measure({ scenario: data, R0, total, scale }, lab) {
      const { summary } = await lab.analyze({ data });
      return [
        { name: "R0", value: summary.reproductionNumber, expected: R0, rtol: 1e-8 },
        { name: "steady population", value: summary.steadyPopulation, expected: total, atol: 1e-7 * scale },
      ];
    },
  }),
  property({
    name: "runs-settle",
    description:
      "Where deaths outweigh births and inflow is constant, a long run lands on the steady state of `analyze`.",
    cases: fc.tuple(autonomous, real(0.1, 1)).map(([base, inflow]) => ({
      scenario: {
        ...base,
        grid: { x: 24 },
        time: { end: 30, step: 0.05 },
        mortality: `0.9 + (${base.mortality})/4`,
        fertility: `(${base.fertility})/4`,
        inflow,
      },
    })),
    runs: 5,
    async measure({ scenario: data }, lab) {
      const [run, { summary }] = [await lab.run({ data }), await lab.analyze({ data })];
      return ["Population", "Competition", "Births", "MeanSize"].map((steady) => {
        const name = steady[0].toLowerCase() + steady.slice(1);
        return { name, value: run.summary[name], expected: summary[`steady${steady}`], rtol: 1e-5 };
      });
    },
  }),
];
