import { compile, compileColumns, type ColumnKernel, type Output } from "@lotka/formula";
import { ratesOf, type Rates } from "./rates.ts";
import { VARIABLES, type Scenario } from "./scenario.ts";
import { SizeRange } from "./size-range.ts";

export type Rate = (x: number, B: number, E: number, t: number) => number;

export function compileRate(rate: Output): Rate {
  return compile(rate, VARIABLES);
}

/** Rates at many nodes at once, from the columns [x, B] and the scalars [E, t]. */
export function compileAtNodes(...rates: Output[]): ColumnKernel {
  return compileColumns(rates, { columns: ["x", "B"], scalars: ["E", "t"] });
}

/** What both schemes need of a scenario, compiled. */
export interface Problem {
  readonly range: SizeRange;
  readonly rates: Rates;
  readonly growth: Rate;
  /** All newborns that are nobody's offspring. */
  inflow(E: number, t: number): number;
  /** From the column [x]. */
  readonly weights: ColumnKernel;
  readonly fertilities: ColumnKernel;
  /** From the column [x] and the scalar [t]. */
  readonly exact?: ColumnKernel;
}

/** A manufactured source is a double integral, and a step asks for it several times at one time. */
function compileInflow({ inflow, source }: Rates): Problem["inflow"] {
  const given = compile(inflow, ["E", "t"]);
  if (!source) return given;
  const added = compile(source, ["t"]);
  let [time, value] = [NaN, NaN];
  return (E, t) => {
    if (t !== time) [time, value] = [t, added(t)];
    return given(E, t) + value;
  };
}

export function compileProblem(scenario: Scenario): Problem {
  const rates = ratesOf(scenario);
  return {
    range: new SizeRange(scenario),
    rates,
    growth: compileRate(rates.growth),
    inflow: compileInflow(rates),
    weights: compileColumns([rates.weight], { columns: ["x"] }),
    fertilities: compileAtNodes(rates.fertility),
    exact: rates.exact && compileColumns([rates.exact], { columns: ["x"], scalars: ["t"] }),
  };
}
