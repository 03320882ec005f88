import { print, printTable } from "@lotka/cli/terminal/print";
import type { BenchResult, Comparison } from "@lotka/harness/timing/document";
import { count, duration, NONE, number, order, scientific } from "@lotka/report/page/numbers";
import { outcomeOf, targetOf } from "@lotka/report/benchmark/describe-ratio";

function table(head: readonly string[], rows: readonly (readonly string[])[]): void {
  if (rows.length === 0) return;
  print();
  printTable([head, ...rows]);
}

export function printBench({ cases, ratios, workPrecision }: BenchResult): void {
  table(
    ["case", "time", "clock", "memory", "growth", ""],
    cases.map(({ name, seconds, clock, peakBytes, growthExponent, unavailable = "" }) => [
      name,
      duration(seconds),
      clock,
      peakBytes ? `${Math.round(peakBytes / 1e6)} MB` : NONE,
      order(growthExponent),
      unavailable,
    ]),
  );
  table(
    ["model", "solver", "time", "error"],
    workPrecision.flatMap(({ model, curves }) =>
      curves.flatMap(({ solver, points }) =>
        points.map(({ seconds, error }) => [model, solver, duration(seconds), scientific(error)]),
      ),
    ),
  );
  table(
    ["ratio", "value", "target", "", ""],
    ratios.map((ratio) => [
      ratio.name,
      number(ratio.value, 3),
      targetOf(ratio),
      outcomeOf(ratio) ?? "",
      ratio.note ?? "",
    ]),
  );
}

export function printComparison({ against, cases, passed }: Comparison): void {
  table(
    ["case", "verdict", "ratio", "p", "pairs", ""],
    cases.map(({ name, verdict, ratio, pValue, pairs, note = "" }) => [
      name,
      verdict,
      order(ratio),
      number(pValue, 2),
      number(pairs),
      note,
    ]),
  );
  const compared = count(cases.filter(({ ratio }) => ratio !== undefined).length, "case");
  print(
    `\nThe gate ${passed ? "passes" : "fails"}, with ${compared} compared against ${against.ref}.`,
    passed ? "green" : "red",
  );
}
