import type { Lab } from "@lotka/harness";
import type { Figure } from "@lotka/model";
import { FIGURES } from "./claims/of-scheme.ts";

const LONGEST = 60;
const SAVE = 0.1;

/** The thesis draws each run twice, with the adults and with all consumers against the resource: here both share a plot. */
export async function figures(lab: Lab): Promise<Figure[]> {
  const drawn: Figure[] = [];
  for (const example of FIGURES) {
    const { data, scenario } = lab.check({ example });
    const end = Math.min(scenario.time.end, LONGEST);
    const run = await lab.run({ example, set: { "time.end": end, "time.save": Math.min(SAVE, end / 1000) } });
    const caption =
      `The scheme paper, up to t = ${end}. The forms of the rates, the constant in the title, the initial adults and resource ` +
      "and the step are the thesis's, as is the birth rate of example 2; the other values are ours.";
    const chart = {
      title: String(data.title),
      caption,
      x: "resource",
      outputs: ["adults", "consumers"],
      y: { label: "number" },
    };
    drawn.push(lab.figure({ kind: "phase", ...chart }, run));
  }
  return drawn;
}
