import { cellCentres } from "@lotka/core-numerics/grid";
import type { Analysis, Chart, Context, Field } from "@lotka/model";
import { densityFields } from "../fields.ts";
import type { Nominal } from "../rates/environment.ts";
import type { Level } from "./analyze.ts";
import { balanceOf } from "./balance.ts";
import { findBalance } from "./find-balance.ts";

const CURVE_POINTS = 120;

function list(name: string, label: string, values: readonly number[]): Field {
  const index = { name: "index", label: "index", values: Float64Array.from(values, (_, i) => i) };
  return { name, label, axes: [index], values: Float64Array.from(values) };
}

/** The constant effort that holds each emergence, from that of the untreated population down. */
async function holdingEffort({ rates, steady }: Level, nominal: Nominal, context: Context): Promise<Field[]> {
  const untreated = await findBalance(rates, { ...nominal, effort: Math.min(0, nominal.effort) }, context);
  const top = "reason" in untreated ? steady?.emergence : untreated.emergence;
  if (top === undefined) return [];
  const balance = balanceOf(rates, nominal);
  const [emergences, efforts]: number[][] = [[], []];
  for (let i = 1; i <= CURVE_POINTS; i++) {
    await context.pause();
    const { emergence, effort } = balance(top * (i / CURVE_POINTS) ** 2);
    if (!Number.isFinite(effort) || (effort < Math.min(0, nominal.effort) && i < CURVE_POINTS)) continue;
    emergences.push(emergence);
    efforts.push(effort);
  }
  const axis = { name: "emergence", label: "steady emergence", values: Float64Array.from(emergences) };
  return [
    { name: "holdingEffort", label: "constant effort", axes: [axis], values: Float64Array.from(efforts) },
  ];
}

export async function pictures(
  level: Level,
  nominal: Nominal,
  context: Context,
): Promise<Omit<Analysis, "summary">> {
  const { rates, steady, spectra } = level;
  const fields = await holdingEffort(level, nominal, context);
  if (steady && spectra) {
    const roots = spectra.full.roots.flatMap(({ re, im }) =>
      (im > 0 ? [im, -im] : [0]).map((part) => [re, part]),
    );
    fields.push(
      ...densityFields(cellCentres(0, rates.cells * rates.step, rates.cells), steady.densities),
      list(
        "eigenvalueReal",
        "real part",
        roots.map(([re]) => re),
      ),
      list(
        "eigenvalueImaginary",
        "imaginary part",
        roots.map(([, im]) => im),
      ),
    );
  }
  const charts: Chart[] = [
    {
      kind: "profile",
      title: "The effort that holds each emergence",
      caption: "A constant effort has a steady state wherever it meets this curve.",
      fields: ["holdingEffort"],
      y: { label: "constant effort" },
      marks: [{ axis: "y", value: nominal.effort, label: "nominal effort" }],
    },
    { kind: "profile", title: "Steady aquatic stage", fields: ["aquatic"], y: { label: "density" } },
    { kind: "profile", title: "Steady adults", fields: ["females", "males"], y: { label: "density" } },
    {
      kind: "points",
      title: "Leading eigenvalues of the full form",
      caption: "The steady state is stable under the constant nominal effort if all lie to the left of 0.",
      x: "eigenvalueReal",
      y: "eigenvalueImaginary",
      marks: [{ axis: "x", value: 0, label: "stability boundary" }],
    },
  ];
  return { fields, charts };
}
