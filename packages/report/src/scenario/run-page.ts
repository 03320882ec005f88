import type { Figure, Model, RunResult } from "@lotka/model";
import { figureGrid } from "../figure/figure-blocks.ts";
import { markup } from "../page/markup.ts";
import { number } from "../page/numbers.ts";
import { page } from "../page/page.ts";
import { facts, note, section, warningList } from "../page/parts.ts";
import { scenarioSections, titleOf } from "./scenario-sections.ts";
import { summaryTable } from "./summary-table.ts";

export interface RunPageOptions {
  readonly model: Model;
  readonly result: RunResult;
  readonly figures: readonly Figure[];
}

/** The page of `lotka run`. */
export function runPage({ model, result, figures }: RunPageOptions): string {
  const { summary, errors, resolution } = result;
  const scheme = model.schemes.find(({ name }) => name === result.scheme);
  const quantities = model.outputs.filter(({ kind }) => kind === "quantity");
  const others = summaryTable(
    model.outputs.filter(({ kind }) => kind !== "quantity"),
    summary,
  );
  const counts = Object.entries(resolution).map(([axis, count]) => `${axis} ${count.toLocaleString("en")}`);
  return page({
    title: titleOf(model, result.scenario),
    bar: "run",
    body: [
      facts({
        Model: model.name,
        Scheme: result.scheme,
        "Cells and steps": counts.join(", "),
        "End time": number(result.series.t.at(-1)),
      }),
      warningList(result.warnings),
      section(
        "Results",
        summaryTable(quantities, summary, errors),
        note(
          Object.keys(errors).length > 0
            ? "Each bar bounds the error of the discretisation, as estimated from coarser runs. A value ends at the digit where its bar does."
            : "This run has no error bars, so the last digits of these values may mean nothing.",
        ),
      ),
      figures.length > 0 && section("Figures", figureGrid(figures)),
      section("Method", scheme && markup`<p><b>${scheme.name}</b>: ${scheme.description}</p>`, others),
      scenarioSections(model, result.scenario),
    ],
    footer: "Every number is in result.json and the CSV files beside this page.",
  });
}
