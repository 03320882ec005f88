import type { BenchCase, BenchResult, Ratio } from "@lotka/harness/timing/document";
import { figureBlocks, figureGrid } from "../figure/figure-blocks.ts";
import { joined, type Content } from "../page/markup.ts";
import { count, dateTime, duration, grouped, NONE, number, order } from "../page/numbers.ts";
import { page, type Page } from "../page/page.ts";
import { commitCode, facts, folded, note, section, status, type Tone } from "../page/parts.ts";
import { table } from "../page/table.ts";
import { trendFigures, workPrecisionFigure } from "./benchmark-figures.ts";
import { describeMachine } from "./describe-machine.ts";
import { outcomeOf, targetOf } from "./describe-ratio.ts";

export interface BenchmarkPageOptions {
  readonly bench: BenchResult;
  /** Oldest first. */
  readonly history?: readonly BenchResult[];
}

const MOST_RUNS = 200;
const TONES: Record<string, Tone> = { met: "good", missed: "bad", "not measured": "caution" };

function ratioTable(ratios: readonly Ratio[]): Content {
  const judged = (ratio: Ratio): Content => {
    const outcome = outcomeOf(ratio);
    return outcome && status(TONES[outcome], outcome);
  };
  return table(
    ratios.toSorted((a, b) => Number(b.met === false) - Number(a.met === false)),
    [
      { head: "Ratio", cell: ({ name }) => name },
      { head: "Value", kind: "number", cell: ({ value }) => number(value, 3) },
      { head: "Target", kind: "number", cell: targetOf },
      { head: "Outcome", cell: judged },
      { head: "Meaning", kind: "prose", cell: (ratio) => [ratio.description, " ", ratio.note] },
    ],
    { className: "wide names" },
  );
}

function caseTable(cases: readonly BenchCase[]): Content {
  const work = ({ counts = {}, unavailable }: BenchCase): Content =>
    unavailable ??
    joined(
      Object.entries(counts).map(([name, value]) => `${name}\u00a0${grouped(value)}`),
      ", ",
    );
  return table(
    cases,
    [
      { head: "Case", cell: ({ name }) => name },
      { head: "Median", kind: "number", cell: ({ seconds }) => duration(seconds) },
      { head: "Clock", cell: ({ clock }) => (clock === "cpu" ? "CPU" : "wall") },
      {
        head: "Interval",
        kind: "optional number",
        cell: ({ interval }) => interval?.map(duration).join(" to ") ?? NONE,
      },
      { head: "Samples", kind: "optional number", cell: ({ samples }) => number(samples) },
      {
        head: "Peak memory",
        kind: "optional number",
        cell: ({ peakBytes }) => (peakBytes ? `${Math.round(peakBytes / 1e6)}\u00a0MB` : NONE),
      },
      { head: "Growth", kind: "optional number", cell: ({ growthExponent }) => order(growthExponent) },
      { head: "Work", kind: "prose", cell: work },
    ],
    { className: "wide names" },
  );
}

function runTable(history: readonly BenchResult[]): Content {
  return table(history, [
    { head: "Run", cell: (_, index) => index + 1 },
    { head: "Date", cell: ({ date }) => dateTime(date) },
    { head: "Commit", cell: ({ commit }) => commitCode(commit) },
    { head: "Machine", kind: "prose", cell: ({ machine }) => describeMachine(machine) },
  ]);
}

export function benchmarkContent({ bench, history = [] }: BenchmarkPageOptions): Page {
  const recent = history.slice(-MOST_RUNS);
  const diagrams = bench.workPrecision.map(workPrecisionFigure);
  const trends = trendFigures(bench, recent);
  const blocks = figureBlocks([...diagrams, ...trends]);
  return {
    title: "Benchmarks",
    bar: "benchmarks",
    body: [
      facts({
        Commit: commitCode(bench.commit),
        Date: dateTime(bench.date),
        Machine: describeMachine(bench.machine),
      }),
      bench.ratios.length > 0 &&
        section(
          "Ratios",
          note("Both sides of a ratio are timed in the same run, so a slow or busy machine slows both."),
          ratioTable(bench.ratios),
        ),
      diagrams.length > 0 && section("Work and precision", figureGrid(diagrams, blocks)),
      bench.cases.length > 0 &&
        section(
          "Cases",
          note(
            "The interval holds the true median with 95 % confidence; with fewer than six samples it is their range. Growth is the exponent of time against work, from the usual size to the large one: 1 is linear.",
          ),
          caseTable(bench.cases),
        ),
      trends.length > 0 &&
        section(
          "History",
          note(
            "Times drift with the machine and decide nothing. Ratios and counts of work can be compared between runs.",
          ),
          figureGrid(trends, blocks),
          folded(`The ${count(recent.length, "run")}`, runTable(recent)),
        ),
    ],
    footer: "Every number is in bench.json or bench-history.jsonl.",
  };
}

/** The page of `pnpm bench`, standing alone. The verification report has it with links to its other pages. */
export const benchmarkPage = (options: BenchmarkPageOptions): string => page(benchmarkContent(options));
