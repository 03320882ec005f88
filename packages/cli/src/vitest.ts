import type { ConvergenceResult } from "@lotka/harness";
import { gateFailures } from "@lotka/harness/order/gate";
import { checkOrderOptions, observedOrder, type OrderTable } from "@lotka/harness/order/observed-order";
import { brief, isMapping } from "@lotka/model";
import { expect } from "vitest";

declare module "vitest" {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- merging needs vitest's own type parameter
  interface Matchers<T = any> {
    /**
     * Passes when every quantity of a study converges at no less than `order` - 0.1 or is exact, and one at least
     * converges. It takes the result of `converge` or `observedOrder`, or a table for the latter.
     */
    toConvergeAtOrder(order: number, options?: { quantities?: readonly string[] }): T;
  }
}

function toStudy(received: unknown): ConvergenceResult {
  if (received instanceof Promise) throw new TypeError("The study is a promise: await it, or use .resolves.");
  const isResult = isMapping(received) && isMapping(received.quantities) && Array.isArray(received.levels);
  return isResult ? (received as unknown as ConvergenceResult) : observedOrder(received as OrderTable);
}

/** The matcher itself. Importing this module has already given it to vitest's `expect`. */
export function toConvergeAtOrder(
  received: unknown,
  order: number,
  options: { quantities?: readonly string[] } = {},
): { pass: boolean; message: () => string } {
  checkOrderOptions({ expect: order ?? NaN });
  const { levels, quantities } = toStudy(received);
  const names = options.quantities ?? Object.keys(quantities);
  const unknown = names.find((name) => !Object.hasOwn(quantities, name));
  if (unknown)
    throw new RangeError(`The study has no ${unknown}, only ${Object.keys(quantities).join(", ")}.`);

  const failures = [
    ...levels.flatMap(({ failure }) => failure ?? []),
    ...gateFailures(Object.fromEntries(names.map((name) => [name, quantities[name]])), order),
  ];
  const pass = failures.length === 0;
  const list = (values: readonly (number | null)[]): string =>
    values.map((value) => brief(value ?? NaN, 8)).join(", ");
  const message = (): string =>
    [
      pass
        ? `expected the study not to converge at order ${order}, but it does`
        : `expected the study to converge at order ${order}, but ${failures.join("; ")}`,
      `  h: ${list(levels.map(({ h }) => h))}`,
      ...names.map((name) => `  ${name}: ${list(levels.map(({ values }) => values[name]))}`),
    ].join("\n");
  return { pass, message };
}

expect.extend({ toConvergeAtOrder });
