import type { Check, VerifyResult } from "@lotka/harness";
import { brief } from "@lotka/model";
import { isTerminal, print, printTable, tell } from "../terminal/print.ts";

const SLOW_SECONDS = 2;
/** Up to this many checks are listed one by one. */
const FEW = 12;

const indent = (text: string, depth: number): string => text.trimEnd().replace(/^/gm, " ".repeat(depth));

export function tellFailure(check: Check): void {
  if (check.passed) return;
  // A progress bar may stand on this line.
  if (isTerminal(process.stderr)) process.stderr.write("\r\x1b[K");
  const scenario = check.kind === "property" && check.scenario;
  const details = [
    indent(check.failure ?? "", 2),
    ...(scenario ? ["  The smallest failing scenario found:", indent(scenario, 4)] : []),
    `  Repeat it with: ${check.command}`,
  ];
  tell(`FAILED ${check.model} ${check.kind} ${check.name}\n${details.join("\n")}\n`, "red");
}

function measured(check: Check): string {
  if (check.kind !== "study") {
    const shown = check.measurements.slice(0, 3).map(({ name, value }) => `${name} ${brief(value ?? NaN)}`);
    return shown.join("; ") + (check.measurements.length > 3 ? "; ..." : "");
  }
  if (check.order === undefined || check.finestError === undefined) return "";
  return `order ${check.order.toFixed(2)} (expected ${check.expected}), finest error ${brief(check.finestError, 3)}`;
}

export function printVerification({
  checks,
  models,
  calibration,
  passed,
  failed,
  seed,
  seconds,
}: VerifyResult): void {
  const tally = (model: string, kind: Check["kind"]): string => {
    const own = checks.filter((check) => check.model === model && check.kind === kind);
    return `${own.filter((check) => check.passed).length}/${own.length}`;
  };
  const time = (model: string): number =>
    checks.reduce((sum, check) => sum + (check.model === model ? check.seconds : 0), 0);
  printTable([
    ["model", "studies", "properties", "claims", "seconds"],
    ...models.map(({ name }) => [
      name,
      tally(name, "study"),
      tally(name, "property"),
      tally(name, "claim"),
      time(name).toFixed(1),
    ]),
  ]);

  const list = (title: string, chosen: readonly Check[], detail: (check: Check) => string): void => {
    if (chosen.length === 0) return;
    print(`\n${title}`, "bold");
    printTable(chosen.map((check) => [check.model, check.kind, check.name, detail(check)]));
  };
  list("Passed", checks.length <= FEW ? checks.filter((check) => check.passed) : [], measured);
  const slow = checks.filter((check) => check.seconds >= SLOW_SECONDS).sort((a, b) => b.seconds - a.seconds);
  list("Slowest", slow.slice(0, FEW), (check) => `${check.seconds.toFixed(1)} s`);
  list(
    "Failed",
    checks.filter((check) => !check.passed),
    (check) => check.failure?.split("\n")[0] ?? "",
  );

  print();
  const { bars, coverage, medianRatio } = calibration;
  if (coverage !== undefined && medianRatio !== undefined) {
    print(
      `${(100 * coverage).toFixed(1)} % of ${bars} error bars hold the true error; the median bar is ${medianRatio.toFixed(1)} times it.`,
    );
  }
  print(
    `${passed} passed, ${failed} failed, with seed ${seed}, in ${seconds.toFixed(0)} s.`,
    failed > 0 ? "red" : "green",
  );
}
