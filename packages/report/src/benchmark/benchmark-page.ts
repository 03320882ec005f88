import type {
  BenchCase,
  BenchResult,
  ComparedCase,
  HistoryEntry,
  Ratio,
} from "@lotka/harness/timing/document";
import { figureBlocks, figureGrid } from "../figure/figure-blocks.ts";
import { joined, markup, type Content } from "../page/markup.ts";
import { count, dateTime, duration, grouped, NONE, number, order } from "../page/numbers.ts";
import { page, type Page } from "../page/page.ts";
import { commitCode, facts, folded, note, section, status, type Tone } from "../page/parts.ts";
import { table } from "../page/table.ts";
import { trendFigures, workPrecisionFigure } from "./benchmark-figures.ts";
import { describeMachine } from "./describe-machine.ts";

export interface BenchmarkPageOptions {
  readonly bench: BenchResult;
  /** Oldest first. */
  readonly history?: readonly HistoryEntry[];
}

const MOST_RUNS = 200;
const TONES: Partial<Record<ComparedCase["verdict"], Tone>> = { slower: "bad", faster: "good" };

function comparisonSection({ comparison }: BenchResult): Content {
  if (!comparison) return undefined;
  const { against, commit, passed } = comparison;
  const cases = comparison.cases.toSorted(
    (a, b) => Number(b.verdict === "slower") - Number(a.verdict === "slower"),
  );
  return section(
    "Comparison",
    markup`<p class="lead">${status(passed ? "good" : "bad", passed ? "No slowdown" : "Slower")} against ${against} (${commitCode(commit)})</p>`,
    note(
      "The two builds ran in turn. A ratio is the median of this build’s time over the other’s; p allows for the number of cases.",
    ),
    table(cases, [
      { head: "Case", cell: ({ name }) => name },
      { head: "Verdict", cell: ({ verdict }) => status(TONES[verdict] ?? "plain", verdict) },
      { head: "Ratio", kind: "number", cell: ({ ratio }) => order(ratio) },
      { head: "p", kind: "number", cell: ({ pValue }) => number(pValue, 2) },
      { head: "Pairs", kind: "optional number", cell: ({ pairs }) => number(pairs) },
    ]),
  );
}

function target({ atLeast, atMost }: Ratio): string {
  const limits = [
    atLeast !== undefined && `≥ ${number(atLeast)}`,
    atMost !== undefined && `≤ ${number(atMost)}`,
  ];
  return limits.filter(Boolean).join(", ") || NONE;
}

function ratioTable(ratios: readonly Ratio[]): Content {
  const judged = ({ met, value }: Ratio): Content =>
    value === null
      ? status("caution", "not measured")
      : met !== undefined && status(met ? "good" : "bad", met ? "met" : "missed");
  return table(
    ratios.toSorted((a, b) => Number(b.met === false) - Number(a.met === false)),
    [
      { head: "Ratio", cell: ({ name }) => name },
      { head: "Value", kind: "number", cell: ({ value }) => number(value, 3) },
      { head: "Target", kind: "number", cell: target },
      { head: "Outcome", cell: judged },
      { head: "Meaning", kind: "prose", cell: (ratio) => [ratio.description, " ", ratio.note] },
    ],
    { className: "wide" },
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
      {
        head: "95 % interval",
        kind: "optional number",
        cell: ({ interval }) => interval?.map(duration).join(" to ") ?? NONE,
      },
      { head: "Samples", kind: "optional number", cell: ({ samples }) => number(samples) },
      {
        head: "Peak memory",
        kind: "optional number",
        cell: ({ peakBytes }) => (peakBytes ? `${Math.round(peakBytes / 2 ** 20)}\u00a0MiB` : NONE),
      },
      { head: "Growth", kind: "optional number", cell: ({ growthExponent }) => order(growthExponent) },
      { head: "Work", kind: "prose", cell: work },
    ],
    { className: "wide" },
  );
}

function runTable(history: readonly HistoryEntry[]): Content {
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
      comparisonSection(bench),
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
            "Growth is the exponent of time against work, from the usual size to the large one: 1 is linear.",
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
    footer: "Every number is in bench.json.",
  };
}

/** The page of `pnpm bench`, standing alone. The verification report has it with links to its other pages. */
export const benchmarkPage = (options: BenchmarkPageOptions): string => page(benchmarkContent(options));
