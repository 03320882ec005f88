import type { StudyCheck } from "@lotka/harness";
import type { Curve, LineFigure } from "@lotka/model";
import { errorFigure } from "../convergence/error-figure.ts";
import { markup, type Content } from "../page/markup.ts";
import { number, order, scientific } from "../page/numbers.ts";
import { entry, link, outcome, status } from "../page/parts.ts";
import { table, type Column } from "../page/table.ts";
import { failureOf, repeat } from "./checks.ts";
import { checkId, checkLink } from "./site.ts";

/** As many as fit side by side on a phone. */
const NORMS_A_TABLE = 3;

export function studyFigure({ name, levels, norms, expected, measures }: StudyCheck): LineFigure {
  return errorFigure({
    title: name,
    label: measures === "errors" ? "error" : "difference between levels",
    spacings: levels.map(({ h }) => h),
    curves: Object.entries(norms).map(([label, { errors }]) => ({ label, errors })),
    slope: { order: expected, label: "slope" },
  });
}

/** All of a model's studies on one plot, each scaled to its finest level, where its order is judged. */
export function allStudiesFigure(model: string, studies: readonly StudyCheck[]): LineFigure {
  const scaled = studies.map(({ levels, norms, decides, floor, scheme, expected }) => {
    const errors = norms[decides]?.errors ?? [];
    const kept = levels.flatMap(({ h }, level) =>
      (errors[level] ?? 0) > floor ? { h, error: errors[level] ?? 0 } : [],
    );
    const finest = kept[kept.length - 1];
    return {
      scheme,
      expected,
      x: kept.map(({ h }) => h / finest.h),
      y: kept.map(({ error }) => error / finest.error),
    };
  });
  const curves = [...new Set(scaled.map(({ scheme }) => scheme))].map((label): Curve => {
    const own = scaled.filter(({ scheme }) => scheme === label);
    return {
      label,
      x: own.flatMap(({ x }) => [...x, null]),
      y: own.flatMap(({ y }) => [...y, null]),
      style: "line-points",
    };
  });
  const slopes = [...new Set(scaled.map(({ expected }) => expected))]
    .sort((a, b) => a - b)
    .map((slope): Curve => {
      const reach = 1.4 * Math.max(1, ...scaled.flatMap(({ expected, x }) => (expected === slope ? x : [])));
      return { label: `slope ${number(slope, 3)}`, x: [1, reach], y: [1, reach ** slope], style: "dashed" };
    });
  return {
    kind: "lines",
    title: `Convergence of ${model}`,
    caption: "One curve a study, in the norm that decides it.",
    x: { label: "spacing over the finest spacing", log: true },
    y: { label: "error over the finest error", log: true },
    curves: [...curves, ...slopes],
  };
}

export function studyTable(studies: readonly StudyCheck[]): Content {
  return table(studies, [
    { head: "Study", cell: (study) => link(checkLink(study), study.name) },
    { head: "Scheme", kind: "optional", cell: ({ scheme }) => scheme },
    { head: "Expected", kind: "number", cell: ({ expected }) => number(expected, 3) },
    { head: "Observed", kind: "number", cell: (study) => order(study.order) },
    {
      head: "Passed",
      kind: "number",
      cell: ({ passed }) => (passed ? status("good", "yes") : status("bad", "no")),
    },
  ]);
}

function errorTables({ levels, norms, decides }: StudyCheck): Content {
  const all = Object.entries(norms);
  return Array.from({ length: Math.ceil(all.length / NORMS_A_TABLE) }, (_, part) => {
    const shown = all.slice(part * NORMS_A_TABLE, (part + 1) * NORMS_A_TABLE);
    const columns = shown.flatMap(([name, { errors, pairOrders }]): Column<unknown>[] => [
      {
        head: name === decides ? markup`<b>${name}</b>` : name,
        kind: "number",
        cell: (_, level) => scientific(errors[level]),
      },
      { head: "order", kind: "number", cell: (_, level) => order(pairOrders[level]) },
    ]);
    const foot = [
      "Fit",
      ...shown.flatMap(([, norm]) => ["", norm.order === undefined ? norm.verdict : order(norm.order)]),
    ];
    return table(levels, [{ head: "h", cell: ({ h }) => number(h, 3) }, ...columns], { foot });
  });
}

export function studyEntry(study: StudyCheck, figure: Content): Content {
  const { name, description, scheme, axes, decides, accepts, finestError, bound, passed, measures } = study;
  return entry(checkId(study), [name, " ", outcome(passed)], figure, [
    markup`<p>${description}</p>`,
    failureOf(study),
    errorTables(study),
    markup`<p class="note">Scheme ${scheme}, refined in ${axes.join(" and ")}. <b>${decides}</b> decides: its order is ${order(study.order)} and must lie
from ${number(accepts[0], 3)} to ${number(accepts[1], 3)}; its finest ${measures === "errors" ? "error" : "difference"} is ${scientific(finestError)} and must be under ${number(bound, 3)}.</p>`,
    repeat(study),
  ]);
}
