import type { ModelReport, PropertyCheck, WorkCount } from "@lotka/harness";
import { workPrecisionFigure } from "../benchmark/benchmark-figures.ts";
import { figureBlocks, figureGrid } from "../figure/figure-blocks.ts";
import { equations } from "../page/equations.ts";
import { markup, type Content } from "../page/markup.ts";
import { count, dateTime, grouped, percent } from "../page/numbers.ts";
import { page } from "../page/page.ts";
import { code, entry, facts, link, note, outcome, section } from "../page/parts.ts";
import { table } from "../page/table.ts";
import { calibrationFigures } from "./calibration-figures.ts";
import { evidenceOf, failureOf, repeat, tally } from "./checks.ts";
import { claimVerdict } from "./claims-page.ts";
import { measurementTable } from "./measurement-table.ts";
import { BENCHMARKS, checkId, checkLink, modelFile, surround, type Site } from "./site.ts";
import { studyEntry, studyFigure } from "./studies.ts";

function propertyEntry(check: PropertyCheck): Content {
  const { name, description, passed, about, runs, measurements } = check;
  const random = about === "invariant";
  return entry(
    checkId(check),
    [name, " ", outcome(passed)],
    [
      markup`<p>${description} ${about !== "work" && markup`<small>${count(runs, random ? "random case" : "problem")}.</small>`}</p>`,
      repeat(check),
    ],
    [failureOf(check), measurementTable(measurements, random && passed ? "Worst case" : "Measured")],
  );
}

function workTable(counts: readonly WorkCount[], checks: readonly PropertyCheck[]): Content {
  return [
    table(counts, [
      { head: "Workload", cell: ({ workload }) => workload },
      { head: "Counter", cell: ({ counter }) => code(counter) },
      { head: "Committed", kind: "optional number", cell: ({ committed }) => grouped(committed) },
      { head: "Measured", kind: "number", cell: ({ measured }) => grouped(measured) },
      {
        head: "Change",
        kind: "number",
        cell: ({ measured, committed }) =>
          percent(measured === committed ? 0 : (measured ?? NaN) / committed - 1),
      },
    ]),
    checks.map((check) =>
      check.passed ? markup`<span id="${checkId(check)}"></span>` : propertyEntry(check),
    ),
  ];
}

/** All the evidence for one model. */
export function modelPage(site: Site, model: ModelReport): string {
  const { verification, bench } = site;
  const { studies, invariants, claims, bars, work } = evidenceOf(verification.checks, model.name);
  const plots = studies.map(studyFigure);
  const calibration = calibrationFigures(
    verification.calibration.points.filter((point) => point.model === model.name),
    "scheme",
  );
  const diagrams = (bench?.workPrecision ?? [])
    .filter((diagram) => diagram.model === model.name)
    .map(workPrecisionFigure);
  const blocks = figureBlocks([...calibration, ...diagrams, ...model.figures], plots);
  return page({
    title: model.title,
    ...surround(site, modelFile(model.name)),
    body: [
      markup`<p class="lead">${model.description}</p>`,
      note(model.citation),
      facts({
        "Order studies": link("#order-studies", tally(studies)),
        Properties: link("#properties", tally(invariants)),
        Claims: link("#claims", tally(claims)),
        "Error bars": link("#error-bars", tally(bars)),
        Speed: link("#speed", tally(work)),
        "The paper’s figures":
          model.figures.length > 0 && link("#the-paper-s-figures", `${model.figures.length} redrawn`),
      }),
      section("Equations", equations(model.equations)),
      section(
        "Schemes",
        table(model.schemes, [
          { head: "Scheme", cell: ({ name }) => code(name) },
          { head: "Order in time", kind: "number", cell: ({ order }) => order },
          { head: "Method", kind: "prose", cell: ({ description }) => description },
        ]),
      ),
      section(
        "Order studies",
        note(
          "Each order is fitted to the three finest levels above round-off. The dashed line has the expected slope.",
        ),
        studies.map((study, index) => studyEntry(study, blocks.get(plots[index]))),
      ),
      section(
        "Properties",
        note(
          "Each must hold for random rates, data and grids. The tables give the case that came nearest to failing.",
        ),
        invariants.map(propertyEntry),
      ),
      section(
        "Claims",
        table(claims, [
          { head: "Claim", cell: (claim) => link(checkLink(claim), claim.name) },
          { head: "Statement", kind: "prose", cell: ({ statement }) => statement },
          { head: "Verdict", cell: ({ verdict }) => claimVerdict(verdict) },
          { head: "Check", cell: ({ passed }) => outcome(passed) },
        ]),
      ),
      section("Error bars", bars.map(propertyEntry), figureGrid(calibration, blocks)),
      section(
        "Speed",
        note(
          "Counts of work do not depend on the machine. A check fails when one rises by over 2 % of its committed value.",
        ),
        workTable(model.workCounts, work),
        bench && diagrams.length > 0
          ? [
              figureGrid(diagrams, blocks),
              note(["From the ", link(BENCHMARKS, "benchmarks"), ` of ${dateTime(bench.date)}.`]),
            ]
          : note(["The work-precision diagram needs timings, which ", code("pnpm bench"), " measures."]),
      ),
      model.figures.length > 0 &&
        section("The paper’s figures", note("Redrawn from our runs."), figureGrid(model.figures, blocks)),
    ],
  });
}
