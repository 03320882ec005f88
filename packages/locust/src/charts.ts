import type { Chart } from "@lotka/model";
import { STAGES, type Scenario } from "./scenario.ts";

const capital = (name: string): string => name[0].toUpperCase() + name.slice(1);

export function charts({ domain }: Scenario): Chart[] {
  const isMap = domain.y !== undefined;
  const position = ["X", "Y"].flatMap((axis) => [`femaleCentroid${axis}`, `femaleSpread${axis}`]);
  return [
    { kind: "series", title: "Stage totals", outputs: STAGES, y: { label: "individuals", log: "auto" } },
    {
      kind: "series",
      title: "Laying",
      outputs: ["layingRate"],
      y: { label: "eggs per unit time", log: "auto" },
    },
    { kind: "series", title: "Where the females are", outputs: position, y: { label: "position" } },
    {
      kind: "series",
      title: "Gains and losses since the start",
      outputs: ["laid", "died", "agedOut"],
      y: { label: "individuals" },
    },
    ...STAGES.map((name): Chart => ({
      kind: "heatmap",
      title: `${capital(name)} ${isMap ? "on the map" : "over time and space"}`,
      caption: "All ages together.",
      field: `${name}ByPlace`,
    })),
    ...STAGES.map((name): Chart => ({
      kind: "heatmap",
      title: `${capital(name)} over age and space`,
      caption: isMap ? "Integrated along y." : undefined,
      field: `${name}ByAgeAndX`,
      log: "auto",
    })),
  ];
}
