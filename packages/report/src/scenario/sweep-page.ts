import type { SweepPoint, SweepResult } from "@lotka/harness/sweep/document";
import type { Model, Output } from "@lotka/model";
import { figureGrid } from "../figure/figure-blocks.ts";
import { formatEstimate } from "../format-estimate.ts";
import { shorten } from "../page/escape.ts";
import { joined, markup, type Content } from "../page/markup.ts";
import { count, NONE, number, typeset } from "../page/numbers.ts";
import { page } from "../page/page.ts";
import { code, facts, folded, note, section, status, warningList } from "../page/parts.ts";
import { table, type Column } from "../page/table.ts";
import { scenarioSections, titleOf } from "./scenario-sections.ts";
import { sweepFigures } from "./sweep-figures.ts";

export interface SweepPageOptions {
  readonly model: Model;
  readonly sweep: SweepResult;
}

/** The outputs that some point has, the watched one first. */
function outputsOf(model: Model, { command, points, watch }: SweepResult): Output[] {
  const given = (command === "run" ? model.outputs : model.analysisOutputs).filter(({ name }) =>
    points.some(({ summary }) => summary?.[name] !== undefined),
  );
  return given.toSorted((a, b) => Number(b.name === watch?.output) - Number(a.name === watch?.output));
}

function crossingSection({ watch, axes, shard, crossings, boundaries }: SweepResult): Content {
  if (!watch || shard || (axes.length > 1 && crossings.length + boundaries.length === 0)) return undefined;
  const watched = code(watch.output);
  const rows = [
    ...crossings.map(({ value, kind, direction, frequency }) => ({
      value,
      kind: kind === "hopf" ? "Hopf point" : "threshold",
      frequency: kind === "hopf" ? frequency : undefined,
      meaning: markup`${watched} ${direction === "rising" ? "rises" : "falls"} through ${watch.threshold}.`,
    })),
    ...boundaries.map(({ value, kind, description }) => ({
      value,
      kind,
      frequency: undefined,
      meaning: shorten(description, 500),
    })),
  ].sort((a, b) => a.value - b.value);
  if (rows.length === 0)
    return section(
      "Crossings",
      markup`<p>None was found: ${watched} does not cross ${watch.threshold} between these points.</p>`,
    );
  return section(
    "Crossings",
    table(rows, [
      { head: "Kind", cell: ({ kind }) => kind },
      {
        head: code((crossings[0] ?? boundaries[0]).key),
        kind: "number",
        cell: ({ value }) => number(value, 8),
      },
      rows.some(({ frequency }) => frequency) && {
        head: "Frequency",
        kind: "number",
        cell: ({ frequency }) => number(frequency),
      },
      { head: "As the key grows", kind: "prose", cell: ({ meaning }) => meaning },
    ]),
  );
}

/** Each distinct message once, with the number of points that gave it and the first of them. */
function messageTable(
  points: readonly SweepPoint[],
  messagesOf: (point: SweepPoint) => readonly string[],
): Content {
  const groups = new Map<string, { message: string; first: SweepPoint; points: number }>();
  for (const point of points)
    for (const message of messagesOf(point)) {
      const group = groups.get(message) ?? { message, first: point, points: 0 };
      groups.set(message, group);
      group.points++;
    }
  const place = ({ set }: SweepPoint): Content =>
    joined(
      Object.entries(set).map(([key, value]) => code(`${key} = ${number(value)}`)),
      ", ",
    );
  return (
    groups.size > 0 &&
    table(
      [...groups.values()],
      [
        { head: "First at", cell: ({ first }) => place(first) },
        { head: "Points", kind: "number", cell: ({ points }) => points },
        { head: "Message", kind: "prose", cell: ({ message }) => shorten(message, 500) },
      ],
      { limit: 20 },
    )
  );
}

function pointTable({ axes, points }: SweepResult, outputs: readonly Output[]): Content {
  const keys = axes.map(({ key }): Column<SweepPoint> => ({
    head: code(key),
    kind: "number",
    cell: ({ set }) => number(set[key]),
  }));
  const values = outputs.map(({ name }): Column<SweepPoint> => ({
    head: code(name),
    kind: "number",
    cell({ summary, errors }) {
      if (summary?.[name] === undefined) return NONE;
      const { value, bar } = formatEstimate(summary[name], errors?.[name]);
      return typeset(bar ? `${value} ± ${bar}` : value);
    },
  }));
  return table(points, [...keys, ...values], { limit: 200 });
}

/** The page of `lotka sweep`. */
export function sweepPage({ model, sweep }: SweepPageOptions): string {
  const { axes, points, shard } = sweep;
  const outputs = outputsOf(model, sweep);
  const varies = (name: string): boolean =>
    points.some(({ summary }) => summary && summary[name] !== points[0].summary?.[name]);
  const figures = sweepFigures(
    sweep,
    outputs.filter(({ kind }) => kind !== "counter").filter(({ name }, k) => k === 0 || varies(name)),
  );
  const failed = points.filter(({ error }) => error !== undefined).length;
  const failures = messageTable(points, ({ error }) => (error === undefined ? [] : [error]));
  const cautions = messageTable(points, ({ warnings }) => warnings ?? []);
  const ranges = axes.map(({ key, log, values }) => {
    const spacing = `${count(values.length, "value")}${log ? ", evenly in the logarithm" : ""}`;
    return markup`${code(key)} from ${number(values[0])} to ${number(values.at(-1))} (${spacing})`;
  });
  return page({
    title: titleOf(model, sweep.scenario),
    bar: "sweep",
    body: [
      markup`<p class="lead">A sweep of ${joined(ranges, " and ")}.</p>`,
      facts({
        Model: model.name,
        "At each point": sweep.command,
        Points: points.length.toLocaleString("en"),
        Failed: failed > 0 && status("bad", markup`<a href="#failed-points">${count(failed, "point")}</a>`),
        Shard: shard && `${shard.index} of ${shard.count}`,
      }),
      warningList(sweep.warnings),
      crossingSection(sweep),
      figures.length > 0 && section("Figures", figureGrid(figures)),
      failures && section("Failed points", note("They leave gaps in the figures."), failures),
      cautions && section("Warnings at single points", cautions),
      section("Points", folded("Show the table", pointTable(sweep, outputs))),
      scenarioSections(model, sweep.scenario),
    ],
    footer: "Every point is in points.csv and result.json beside this page.",
  });
}
