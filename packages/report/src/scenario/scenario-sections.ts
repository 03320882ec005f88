import type { Model, ScenarioData } from "@lotka/model";
import { stringify } from "yaml";
import { equations } from "../page/equations.ts";
import { markup, type Content } from "../page/markup.ts";
import { listing, note, section } from "../page/parts.ts";

const MOST_CHARACTERS = 40_000;

export const titleOf = (model: Model, { title }: ScenarioData): string =>
  typeof title === "string" && title.trim() !== "" ? title : model.title;

/** What was solved: the scenario with its defaults filled in, and the model's equations. */
export function scenarioSections(model: Model, scenario: ScenarioData): Content {
  const text = stringify(scenario, { lineWidth: 0, aliasDuplicateObjects: false });
  return [
    section(
      "Scenario",
      note("With its defaults filled in. It is saved beside this page, and gives the same numbers again."),
      listing(text, MOST_CHARACTERS),
      text.length > MOST_CHARACTERS && note("Only its beginning is shown here."),
    ),
    section("Model", markup`<p>${model.description}</p>`, equations(model.equations), note(model.citation)),
  ];
}
