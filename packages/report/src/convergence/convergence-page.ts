import type { ConvergenceResult, Level, QuantityOrder } from "@lotka/harness";
import type { Figure } from "@lotka/model";
import { figureBlocks } from "../figure/figure-blocks.ts";
import { shorten } from "../page/escape.ts";
import { markup, type Content } from "../page/markup.ts";
import { count, duration, number, order, percent, scientific } from "../page/numbers.ts";
import { page } from "../page/page.ts";
import {
  callout,
  code,
  entry,
  facts,
  link,
  listing,
  note,
  outcome,
  section,
  status,
  warningList,
} from "../page/parts.ts";
import { table, type Column } from "../page/table.ts";
import { errorFigure } from "./error-figure.ts";
import { verdict, VERDICTS } from "./verdict.ts";

type Quantity = QuantityOrder & { readonly name: string; readonly id: string };

/** The quantities that get a plot and a table of their own. */
const MOST_ENTRIES = 40;
const MOST_LEVELS = 40;

const measureOf = ({ kind }: Quantity): string =>
  kind === "error" ? "error" : "distance from the next finer value";

function figureOf(quantity: Quantity, levels: readonly Level[]): Figure {
  const { name, errors, expected, order } = quantity;
  const observed = order === undefined ? undefined : { order, label: "observed slope" };
  return errorFigure({
    title: name,
    label: measureOf(quantity),
    spacings: levels.map(({ h }) => h),
    curves: [{ label: name, errors }],
    slope: expected === undefined ? observed : { order: expected, label: "expected slope" },
  });
}

function overview(quantities: readonly Quantity[]): Content {
  const any = (key: keyof Quantity): boolean => quantities.some((quantity) => quantity[key] !== undefined);
  return table(quantities, [
    {
      head: "Quantity",
      cell: ({ id, name }, row) => (row < MOST_ENTRIES ? link(`#${id}`, code(name)) : code(name)),
    },
    { head: "Verdict", cell: (row) => verdict(row.verdict) },
    { head: "Order", kind: "number", cell: (row) => order(row.order) },
    any("expected") && { head: "Expected", kind: "optional number", cell: (row) => number(row.expected) },
    any("extrapolated") && {
      head: "Extrapolated",
      kind: "optional number",
      cell: (row) => number(row.extrapolated, 9),
    },
    any("gci") && { head: "GCI", kind: "optional number", cell: (row) => percent(row.gci) },
    any("passed") && { head: "Gate", cell: ({ passed }) => passed !== undefined && outcome(passed) },
  ]);
}

function details(quantity: Quantity, levels: readonly Level[]): Content {
  const { name, kind, errors, orders } = quantity;
  return [
    table(
      levels,
      [
        { head: "h", kind: "number", cell: ({ h }) => number(h, 4) },
        kind === "value" && { head: "Value", kind: "number", cell: ({ values }) => number(values[name], 10) },
        {
          head: kind === "value" ? "Difference" : "Error",
          kind: "number",
          cell: (_, level) => scientific(errors[level]),
        },
        { head: "Order", kind: "number", cell: (_, level) => order(orders[level]) },
      ],
      { limit: MOST_LEVELS },
    ),
    facts({
      "Observed order": quantity.order !== undefined && order(quantity.order),
      Expected: quantity.expected,
      Extrapolated: quantity.extrapolated !== undefined && number(quantity.extrapolated, 10),
      GCI: quantity.gci !== undefined && percent(quantity.gci),
    }),
    note(shorten(quantity.note ?? VERDICTS[quantity.verdict].meaning, 500)),
  ];
}

function levelSection(levels: readonly Level[]): Content {
  const axes = [...new Set(levels.flatMap(({ resolution }) => Object.keys(resolution ?? {})))];
  const sizes = axes.map((axis): Column<Level> => ({
    head: shorten(axis, 100),
    kind: "number",
    cell: ({ resolution }) => number(resolution?.[axis]),
  }));
  const timed = levels.some(({ seconds }) => seconds !== undefined);
  if (axes.length === 0 && !timed) return undefined;
  return section(
    "Levels",
    table(levels, [
      { head: "h", kind: "number", cell: ({ h }) => number(h, 4) },
      ...sizes,
      timed && { head: "Time", kind: "number", cell: ({ seconds }) => duration(seconds) },
    ]),
  );
}

function failures(levels: readonly Level[]): Content {
  return levels
    .flatMap(({ h, failure }) => (failure === undefined ? [] : { h, failure }))
    .slice(0, 10)
    .map(({ h, failure }) =>
      callout("bad", [
        markup`<p>${status("bad", `The level at h = ${number(h, 4)} failed`)}</p>`,
        listing(failure),
      ]),
    );
}

/** The page of `lotka converge` and `lotka order`. */
export function convergencePage(study: ConvergenceResult): string {
  const { levels, passed, expected } = study;
  const quantities = Object.entries(study.quantities).map(([name, quantity], index) => ({
    ...quantity,
    name,
    id: `quantity-${index + 1}`,
  }));
  const figures = quantities.slice(0, MOST_ENTRIES).map((quantity) => figureOf(quantity, levels));
  const blocks = figureBlocks([], figures);
  const entries = figures.map((figure, index) => {
    const quantity = quantities[index];
    const heading = [shorten(quantity.name, 200), " ", verdict(quantity.verdict)];
    return entry(
      quantity.id,
      heading,
      quantity.verdict === "exact" ? undefined : blocks.get(figure),
      details(quantity, levels),
    );
  });
  const gate = expected === undefined ? "the expected order" : `order ${number(expected)}`;
  return page({
    title: study.title ?? "Convergence study",
    bar: "convergence study",
    body: [
      passed !== undefined &&
        markup`<p class="lead">${passed ? status("good", `Converges at ${gate}`) : status("bad", `Does not show ${gate}`)}</p>`,
      facts({
        Model: study.model,
        Scheme: study.scheme,
        Refined: study.axes?.join(", "),
        Levels: levels.length,
      }),
      failures(levels),
      warningList(study.warnings),
      section(
        "Observed orders",
        overview(quantities),
        note(
          "An order comes from the three finest levels above round-off, at their real spacings. Where the limit is unknown, " +
            "the extrapolated value and the grid convergence index (GCI, a bar on the finest value, relative to it) follow Celik et al. (2008).",
        ),
      ),
      section(
        "Each quantity",
        entries,
        quantities.length > entries.length &&
          note(
            `${count(quantities.length - entries.length, "more quantity is", "more quantities are")} in result.json.`,
          ),
      ),
      levelSection(levels),
    ],
    footer: "Every number is in result.json beside this page.",
  });
}
