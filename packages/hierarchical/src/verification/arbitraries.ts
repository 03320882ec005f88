import type { ScenarioData } from "@lotka/model";
import { logReal, randomFormula, real, type Spans } from "@lotka/model/arbitraries";
import fc, { type Arbitrary } from "fast-check";

export interface Kind {
  /** Rates may jump or kink. */
  readonly rough?: boolean;
  /** Rates may read E. */
  readonly shared?: boolean;
  /** Growth may rise with B, which makes shocks. */
  readonly shelter?: boolean;
  /** Rates are free of t. */
  readonly autonomous?: boolean;
}

export type RandomScenario = ScenarioData &
  Record<"growth" | "mortality" | "fertility" | "inflow" | "weight" | "initial", string> & {
    readonly time: { readonly end: number; readonly step: number };
  };

/** Scenarios on [0, 1] that nobody leaves, with steps short enough for the rates and many enough for merging. */
export function randomScenarios({
  rough,
  shared,
  shelter,
  autonomous,
}: Kind = {}): Arbitrary<RandomScenario> {
  const formula = (spans: Spans, min: number, max: number): Arbitrary<string> =>
    randomFormula(spans, { min, max, rough });
  const setting: Spans = { ...(!autonomous && { t: [0, 4] }), ...(shared && { E: [0, 3] }) };
  const all: Spans = { x: [0, 1], B: [0, 3], ...setting };
  return fc.record({
    model: fc.constant("hierarchical"),
    domain: fc.constant({ x: [0, 1] }),
    grid: fc.record({ x: fc.constantFrom(12, 24) }),
    time: fc.record({ end: real(1, 5), step: logReal(0.04, 0.1) }),
    growth: fc
      .tuple(formula(shelter ? all : { x: [0, 1], ...setting }, 0.2, 1.5), real(0, shelter ? 0 : 1))
      .map(([speed, shading]) => `(1 - x)*(${speed})/(1 + ${shading}*B)`),
    mortality: formula(all, 0.1, 1.5),
    fertility: formula(all, 0, 1.2),
    inflow: formula(setting, 0, 1),
    weight: formula({ x: [0, 1] }, 0.1, 1.5),
    initial: formula({ x: [0, 1] }, 0.1, 2),
  });
}
