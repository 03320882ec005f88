import type { Lab } from "@lotka/harness";
import type { Curve, Figure, RunResult } from "@lotka/model";

const EXAMPLES = [
  "fig1-periodic-static",
  "fig2-autonomous",
  "fig3-periodic-stabilize",
  "fig4-decaying-static",
  "fig5-decaying-stabilize",
  "fig6-tracking-wide",
  "fig7-tracking-narrow",
];
const CAPTION =
  "The rates by age and the shapes of the forcing and the target are the paper's. " +
  "The sex ratio, the constants, the gain and the end time are ours.";

function curve({ series }: RunResult, output: string, label: string, style?: Curve["style"]): Curve {
  return { label, x: series.t, y: series[output], style };
}

/** The paper's reduced form, beside the full equations under the same law. */
export async function figures(lab: Lab): Promise<Figure[]> {
  const drawn: Figure[] = [];
  for (const [index, example] of EXAMPLES.entries()) {
    const reduced = await lab.run({ example });
    const full = await lab.run({ example, set: { form: "full" } });
    const plot = (output: string, title: string, ...more: Curve[]): Figure => ({
      kind: "lines",
      title: `Figure ${index + 1}: ${title}`,
      caption: CAPTION,
      x: { label: "time" },
      y: { label: output },
      curves: [curve(reduced, output, "reduced form"), curve(full, output, "full form"), ...more],
    });
    const title = String(reduced.scenario.title).toLowerCase();
    drawn.push(plot("emergence", title, curve(reduced, "target", "target", "dashed")));
    if (example.includes("tracking")) drawn.push(plot("effort", "the effort"));
  }
  return drawn;
}
