import { describeValue, FORMAT, InputError } from "@lotka/model";
import type { ConvergenceResult, QuantityOrder } from "../results.ts";
import { gateFailures, meetsOrder } from "./gate.ts";
import { judgeQuantity } from "./judge-quantity.ts";
import { readLevels, type OrderTable } from "./read-levels.ts";

export type { OrderTable };

export interface OrderOptions {
  /** Makes the study a gate: `passed` tells whether this order is reached. Default: none. */
  readonly expect?: number;
  /** For levels given by `cells`, h = cells^(-1/dimension). Default: 1. */
  readonly dimension?: number;
  /** Errors and differences up to this are round-off. Default: 1e-13, for values relative to their size. */
  readonly floor?: number;
}

export function checkOrderOptions({ expect, dimension, floor }: OrderOptions): void {
  const options = { "the expected order": expect, "the dimension": dimension, "the floor": floor };
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && !(Number.isFinite(value) && value > 0)) {
      throw new InputError(`${name} must be a positive number, not ${describeValue(value)}`);
    }
  }
}

/** A study as a gate at the order `expected`, or as it is without one. */
export function withGate(study: ConvergenceResult, expected: number | undefined): ConvergenceResult {
  if (expected === undefined) return study;
  const gated = Object.entries(study.quantities).map(([name, quantity]): [string, QuantityOrder] => [
    name,
    { ...quantity, expected, passed: meetsOrder(quantity, expected) },
  ]);
  const passed = gateFailures(study.quantities, expected).length === 0;
  return { ...study, quantities: Object.fromEntries(gated), expected, passed };
}

/**
 * The order of convergence of each quantity in a table of results. One whose name starts with `error` holds
 * errors that tend to 0; any other tends to an unknown limit, which is extrapolated.
 */
export function observedOrder(table: OrderTable, options: OrderOptions = {}): ConvergenceResult {
  checkOrderOptions(options);
  const { expect, dimension = 1, floor } = options;
  const levels = readLevels(table, dimension);
  const names = Object.keys(levels[0]?.values ?? {});
  const isError = (name: string): boolean => /^error/i.test(name);
  if (!levels.some((level) => level.failure)) {
    if (levels.length < (names.every(isError) ? 2 : 3)) {
      throw new InputError(
        `an order needs three levels, or two if every quantity is named error..., but there are ${levels.length}`,
      );
    }
    if (names.length === 0) throw new InputError("the levels have no quantity besides their spacing");
  }
  const quantities = Object.fromEntries(
    names.map((name) => [
      name,
      judgeQuantity(levels, name, { kind: isError(name) ? "error" : "value", floor }),
    ]),
  );
  return withGate({ format: FORMAT, levels, quantities, warnings: [] }, expect);
}
