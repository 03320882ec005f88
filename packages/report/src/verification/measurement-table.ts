import type { Judged } from "@lotka/harness";
import type { Content } from "../page/markup.ts";
import { number } from "../page/numbers.ts";
import { status } from "../page/parts.ts";
import { table } from "../page/table.ts";

function requirement({ expected, rtol, atol, atLeast, atMost }: Judged): string {
  if (expected !== undefined) {
    const tolerance = rtol ? ` (1 ± ${number(rtol, 2)})` : atol ? ` ± ${number(atol, 2)}` : "";
    return number(expected, 10) + tolerance;
  }
  if (atLeast === undefined) return `≤ ${number(atMost)}`;
  return atMost === undefined ? `≥ ${number(atLeast)}` : `${number(atLeast)} to ${number(atMost)}`;
}

/** Enough digits to show how a value stands to its requirement. */
function digits({ expected, rtol, atol, passed }: Judged): number {
  if (!expected) return passed ? 4 : 8;
  const relative = rtol ?? (atol ?? 0) / Math.abs(expected);
  return Math.min(12, Math.max(4, Math.ceil(2 - Math.log10(relative))));
}

/** Measured numbers beside what they must be. */
export function measurementTable(measurements: readonly Judged[], head: string = "Measured"): Content {
  return (
    measurements.length > 0 &&
    table(
      measurements,
      [
        { head: "Quantity", cell: ({ name }) => name },
        {
          head,
          kind: "number",
          cell: (row) => (row.value === null ? "not finite" : number(row.value, digits(row))),
        },
        { head: "Required", kind: "number", cell: requirement },
        {
          head: "Met",
          kind: "number",
          cell: ({ passed }) => (passed ? status("good", "yes") : status("bad", "no")),
        },
      ],
      { className: "measurements" },
    )
  );
}
