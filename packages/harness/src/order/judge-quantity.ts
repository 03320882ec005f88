import { brief } from "@lotka/model/brief";
import type { Level, QuantityOrder } from "../results.ts";
import { orderOfErrors, ROUND_OFF } from "./order-of-errors.ts";
import { orderOfValues } from "./order-of-values.ts";

const SETTLED = 0.5;

function explain({ verdict, kind, orders }: QuantityOrder, floor: number = ROUND_OFF): string | undefined {
  const [before, last] = orders.slice(-2);
  switch (verdict) {
    case "converging":
      return before !== null && last !== null && Math.abs(last - before) > SETTLED
        ? `The order has not settled: ${brief(before, 3)}, then ${brief(last, 3)}. Add a finer level.`
        : undefined;
    case "oscillating":
      return "The differences alternate in sign, so treat the order, the extrapolation and the GCI with caution.";
    case "stalled":
      return "The errors level off above round-off: something that is not being refined limits them.";
    case "diverging":
      return `The ${kind === "error" ? "errors" : "differences"} do not shrink as the spacing does.`;
    case "exact":
      return kind === "error"
        ? `The errors reach round-off (${brief(floor, 2)}), so no order can be measured.`
        : "The finest values agree to round-off, or to the digits given, so no order can be measured.";
    case "invalid":
      return "A value is missing or not finite.";
  }
}

/** The order and verdict of one column, as errors that tend to zero or as values with an unknown limit. */
export function judgeQuantity(
  levels: readonly Level[],
  name: string,
  { kind, floor }: { kind: QuantityOrder["kind"]; floor?: number },
): QuantityOrder {
  const h = levels.map((level) => level.h);
  const values = levels.map((level) => level.values[name]);
  const asErrors = (): QuantityOrder => {
    const { verdict, errors, pairOrders, ...order } = orderOfErrors({ h, errors: values, floor });
    return { verdict, ...order, kind, errors, orders: pairOrders };
  };
  const quantity = kind === "error" ? asErrors() : orderOfValues({ h, values, floor });
  const note = explain(quantity, floor);
  return note ? { ...quantity, note } : quantity;
}
