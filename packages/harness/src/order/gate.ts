import { brief } from "@lotka/model/brief";
import type { QuantityOrder } from "../results.ts";

const ALLOWED_SHORTFALL = 0.1;

export function meetsOrder({ verdict, order = NaN }: QuantityOrder, expected: number): boolean {
  // 1e-9 lets an order of 1.9 that lost its last bit reach 2 - 0.1.
  return verdict === "exact" || (verdict === "converging" && order >= expected - ALLOWED_SHORTFALL - 1e-9);
}

/** Why quantities fail a gate at the order `expected`: nothing, if they pass it. */
export function gateFailures(
  quantities: Readonly<Record<string, QuantityOrder>>,
  expected: number,
): string[] {
  const failures = Object.entries(quantities).flatMap(([name, quantity]) => {
    const { verdict, order = NaN } = quantity;
    if (meetsOrder(quantity, expected)) return [];
    return verdict === "converging"
      ? `${name} converges at order ${brief(order, 4)}, below ${brief(expected - ALLOWED_SHORTFALL)}`
      : `${name} is ${verdict}`;
  });
  const measurable = Object.values(quantities).some(({ verdict }) => verdict !== "exact");
  return measurable ? failures : ["no quantity changes by more than round-off, so no order was measured"];
}
