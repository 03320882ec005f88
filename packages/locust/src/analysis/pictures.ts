import type { Analysis, Chart, Field } from "@lotka/model";
import { spaceAxes } from "../fields.ts";
import { ageCentres } from "../grid.ts";
import { directPassage } from "./direct-passage.ts";
import { localRadii, type Generation } from "./generation.ts";

type Pictures = Required<Pick<Analysis, "fields" | "charts">>;

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value);

/** Each stage's share of the population over age, once growth has settled. */
async function stableAges({ problem, passages, pattern }: Generation): Promise<Field[]> {
  const flow = pattern.slice();
  const densities: Float64Array[] = [];
  for (const passage of passages) {
    densities.push(await passage.byAge(flow));
    await passage.apply(flow);
  }
  densities[2] = densities[2].map((value) => problem.sexRatio * value);
  const total = densities.reduce((all, density, j) => all + sum(density) * problem.stages[j].width, 0);
  return densities.map((density, j) => ({
    name: `${problem.stages[j].name}ByAge`,
    label: problem.stages[j].name,
    axes: [{ name: "a", label: "age within the stage", values: ageCentres(problem, problem.stages[j]) }],
    values: density.map((value) => Math.max(0, value / total)),
  }));
}

async function localNumbers({ problem, settings }: Generation): Promise<Float64Array | undefined> {
  const passages = settings.map((setting) => directPassage(setting, "places"));
  for (const passage of passages) if (!(await passage.discount(0))) return undefined;
  return localRadii(passages, problem);
}

/** The population that grows or declines at `growthRate` without changing its shape. */
export async function pictures(generation: Generation, growthRate: number): Promise<Pictures> {
  const { problem } = generation;
  const fields: Field[] = [];
  const charts: Chart[] = [];
  const axes = spaceAxes(problem).filter(({ values }) => values.length > 1);
  const overSpace = (field: Omit<Field, "axes">, titled: Pick<Chart, "title" | "caption">): void => {
    fields.push({ ...field, axes });
    charts.push(
      axes.length > 1
        ? { ...titled, kind: "heatmap", field: field.name }
        : { ...titled, kind: "profile", fields: [field.name], y: { label: field.label } },
    );
  };

  // At a pole, the pattern that was last found does not describe those who remain longest.
  if (Math.abs((await generation.radius(growthRate)) - 1) < 1e-3) {
    fields.push(...(await stableAges(generation)));
    charts.push({
      kind: "profile",
      title: "Stable age distribution",
      caption: "Eggs, larvae and females together make 1.",
      fields: fields.map(({ name }) => name),
      y: { label: "share per unit age", log: "auto" },
    });
    const mean = sum(generation.pattern) / problem.places;
    const values = generation.pattern.map((value) => Math.max(0, value / mean));
    if (axes.length > 0) {
      overSpace(
        { name: "layingPattern", label: "laying over its mean", values },
        { title: "Where eggs are laid in the long run" },
      );
    }
  }
  const local = axes.length > 0 ? await localNumbers(generation) : undefined;
  if (local) {
    overSpace(
      { name: "localReproductionNumber", label: "eggs per egg", values: local },
      {
        title: "Reproduction number of each place",
        caption: "If nobody moved. Places above 1 are sources, and the rest are sinks.",
      },
    );
  }
  return { fields, charts };
}
