import type { Check, ModelReport } from "@lotka/harness";
import { describeMachine } from "../benchmark/describe-machine.ts";
import { outcomeOf } from "../benchmark/describe-ratio.ts";
import { figureBlocks, figureGrid } from "../figure/figure-blocks.ts";
import { markup, type Content } from "../page/markup.ts";
import { count, dateTime, duration, number, percent } from "../page/numbers.ts";
import { page } from "../page/page.ts";
import { commitCode, entry, facts, link, note, section, slug, status } from "../page/parts.ts";
import { table, type Column } from "../page/table.ts";
import { calibrationFigures } from "./calibration-figures.ts";
import { evidenceOf, failed, failureOf, repeat, tally, type Evidence } from "./checks.ts";
import { verdictTable } from "./claims-page.ts";
import { BENCHMARKS, checkLink, CLAIMS, modelFile, OVERVIEW, surround, type Site } from "./site.ts";
import { allStudiesFigure, studyTable } from "./studies.ts";

const MOST_FAILURES = 50;

const KINDS: readonly (readonly [head: string, kind: keyof Evidence])[] = [
  ["Order studies", "studies"],
  ["Properties", "invariants"],
  ["Claims", "claims"],
  ["Error bars", "bars"],
  ["Speed", "work"],
];

function matrix({ verification: { models, checks } }: Site): Content {
  const rows = models
    .map((model) => ({ model, evidence: evidenceOf(checks, model.name) }))
    .sort((a, b) => failed(b.evidence.all).length - failed(a.evidence.all).length);
  const columns = KINDS.map(([head, kind]): Column<{ model: ModelReport; evidence: Evidence }> => ({
    head,
    cell: ({ model, evidence }) =>
      link(
        kind === "claims" ? `${CLAIMS}#${slug(model.name)}` : `${modelFile(model.name)}#${slug(head)}`,
        tally(evidence[kind]),
      ),
  }));
  const foot =
    rows.length > 1 ? ["All", ...KINDS.map(([, kind]) => tally(evidenceOf(checks)[kind]))] : undefined;
  const name = ({ model }: (typeof rows)[number]): Content => [
    link(modelFile(model.name), model.name),
    markup`<small>${model.title}</small>`,
  ];
  return table(rows, [{ head: "Model", cell: name }, ...columns], { foot, className: "wide matrix" });
}

/** Timings are measured apart from the checks, and may be of another commit. */
function timings({ verification, bench }: Site): Content {
  if (!bench) return undefined;
  const outcomes = bench.ratios.filter(({ met }) => met !== undefined).map(outcomeOf);
  const met = outcomes.filter((outcome) => outcome === "met").length;
  const tone = outcomes.includes("missed") ? "bad" : met < outcomes.length ? "caution" : "good";
  return markup`<p>${link(BENCHMARKS, "Benchmarks")}${bench.commit !== verification.commit && ", from another commit"}:
${outcomes.length > 0 ? status(tone, `${met} of ${count(outcomes.length, "target")} met`) : count(bench.cases.length, "case")}</p>`;
}

const failureEntry = (check: Check): Content =>
  markup`<h3>${link(checkLink(check), `${check.model}: ${check.name}`)} ${status("bad", `${check.kind} failed`)}</h3>
<p>${check.description}</p>${failureOf(check)}${repeat(check)}`;

/** The first page, whose first screen says whether this commit can be trusted. */
export function overviewPage(site: Site): string {
  const { checks, models, calibration, commit, seed, date, machine, seconds, version } = site.verification;
  const failures = failed(checks);
  const headline =
    failures.length > 0
      ? `${failures.length} of ${count(checks.length, "check")} failed`
      : checks.length > 0
        ? `All ${count(checks.length, "check")} passed`
        : "No checks ran";
  const studied = models
    .map(({ name }) => ({ name, ...evidenceOf(checks, name) }))
    .filter(({ studies }) => studies.length > 0);
  const plots = studied.map(({ name, studies }) => allStudiesFigure(name, studies));
  const barPlots = calibrationFigures(calibration.points, "model");
  const blocks = figureBlocks(barPlots, plots);
  return page({
    title: headline,
    heading: status(failures.length > 0 ? "bad" : checks.length > 0 ? "good" : "plain", headline),
    ...surround(site, OVERVIEW),
    body: [
      facts({
        Commit: commitCode(commit),
        Version: version,
        Seed: seed,
        Date: dateTime(date),
        Took: duration(seconds),
        Machine: describeMachine(machine),
      }),
      matrix(site),
      timings(site),
      failures.length > 0 &&
        section(
          "Failures",
          failures.slice(0, MOST_FAILURES).map(failureEntry),
          failures.length > MOST_FAILURES &&
            note(`${failures.length - MOST_FAILURES} more are on the other pages.`),
        ),
      studied.length > 0 &&
        section(
          "Orders of convergence",
          note(
            "Each study refines a grid and fits the slope of its errors. Its name leads to its own plot and table.",
          ),
          studied.map(({ name, studies }, index) =>
            entry(`orders-${slug(name)}`, name, blocks.get(plots[index]), studyTable(studies)),
          ),
        ),
      calibration.points.length > 0 &&
        section(
          "Error bars",
          note("The bars that a run reports, on reference and random problems whose true answers are known."),
          facts({
            "Values with a bar": `${calibration.bars} of ${calibration.points.length}`,
            "True error inside the bar": percent(calibration.coverage),
            "Median of bar over true error": number(calibration.medianRatio, 3),
          }),
          figureGrid(barPlots, blocks),
        ),
      section(
        "The papers’ claims",
        note([
          "Our verdicts on the sources’ statements. The ",
          link(CLAIMS, "ledger"),
          " has each with its numbers.",
        ]),
        verdictTable(site),
      ),
    ],
  });
}
