import type { AnalysisResult, Figure, Model } from "@lotka/model";
import { figureGrid } from "../figure/figure-blocks.ts";
import { page } from "../page/page.ts";
import { facts, note, section, warningList } from "../page/parts.ts";
import { scenarioSections, titleOf } from "./scenario-sections.ts";
import { summaryTable } from "./summary-table.ts";

export interface AnalysisPageOptions {
  readonly model: Model;
  readonly result: AnalysisResult;
  readonly figures: readonly Figure[];
}

/** The page of `lotka analyze`. */
export function analysisPage({ model, result, figures }: AnalysisPageOptions): string {
  return page({
    title: titleOf(model, result.scenario),
    bar: "analysis",
    body: [
      facts({ Model: model.name }),
      warningList(result.warnings),
      section(
        "Results",
        summaryTable(model.analysisOutputs, result.summary) || note("The analysis gave no values."),
      ),
      figures.length > 0 && section("Figures", figureGrid(figures)),
      scenarioSections(model, result.scenario),
    ],
    footer: "Every number is in result.json and the CSV files beside this page.",
  });
}
