import { compileColumns, differentiate, expression, type ColumnKernel, type Tree } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import type { Rates } from "../../problem.ts";

/** A rate and its derivative in the resource, at each node or as one value. */
export interface Linearised {
  readonly value: Float64Array;
  readonly slope: Float64Array;
}

const NO_COLUMNS: readonly Float64Array[] = [];

/** A slope only ever multiplies a change of the resource, so at r = 0, where it may be infinite, it is 0. */
function slopeOf({ tree }: Formula): Tree {
  return expression`r > 0 ? ${differentiate(tree, "r")} : 0`;
}

/** The rates that depend on the resource, with their slopes. */
export class LinearisedRates {
  readonly juvenileMortality: Linearised;
  readonly juvenileConsumption: Linearised;
  readonly adultMortality: Linearised;
  readonly adultConsumption: Linearised;
  readonly resourceGrowth: Linearised;
  readonly #groups: { kernel: ColumnKernel; results: Float64Array[] }[] = [];
  readonly #scalars = new Float64Array(2);

  constructor(rates: Rates, ages: Float64Array) {
    const group = (formulas: Formula[], fixed: { a?: Float64Array }): Linearised[] => {
      const outputs = formulas.flatMap((formula) => [formula, slopeOf(formula)]);
      const results = outputs.map(() => new Float64Array(fixed.a?.length ?? 1));
      this.#groups.push({ kernel: compileColumns(outputs, { fixed, scalars: ["r", "t"] }), results });
      return formulas.map((_, k) => ({ value: results[2 * k], slope: results[2 * k + 1] }));
    };
    [this.juvenileMortality, this.juvenileConsumption] = group(
      [rates.juvenileMortality, rates.juvenileConsumption],
      { a: ages },
    );
    [this.adultMortality, this.adultConsumption, this.resourceGrowth] = group(
      [rates.adultMortality, rates.adultConsumption, rates.resourceGrowth],
      {},
    );
  }

  update(resource: number, time: number): void {
    this.#scalars[0] = resource;
    this.#scalars[1] = time;
    for (const { kernel, results } of this.#groups)
      kernel(results[0].length, results, NO_COLUMNS, this.#scalars);
  }
}
