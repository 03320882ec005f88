import { cutAt } from "@lotka/core-numerics/cut-at";
import type { Complex } from "@lotka/core-numerics/complex";
import { cellEdges } from "@lotka/core-numerics/grid";
import { integrateCells } from "@lotka/core-numerics/integrate-cells";
import type { Chart, Field, FieldAxis } from "@lotka/model";
import type { Equilibrium } from "./equilibrium.ts";
import { logReproduction, type LifeCycle } from "./life-cycle.ts";
import type { Evolution } from "./optimal-maturation.ts";

const POINTS = 200;
const MOST_EIGENVALUES = 12;

export interface Picture {
  readonly fields: readonly Field[];
  readonly chart: Chart;
}

function curve(name: string, label: string, axis: FieldAxis, values: Float64Array): Field {
  return { name, label, axes: [axis], values };
}

export function spectrumPicture(roots: readonly Complex[]): Picture {
  const shown = roots
    .slice(0, MOST_EIGENVALUES)
    .flatMap((z) => (z.im === 0 ? [z] : [z, { re: z.re, im: -z.im }]));
  const index = { name: "index", label: "eigenvalue", values: Float64Array.from(shown.keys()) };
  return {
    fields: [
      curve(
        "eigenvalueReal",
        "real part",
        index,
        Float64Array.from(shown, ({ re }) => re),
      ),
      curve(
        "eigenvalueImaginary",
        "imaginary part",
        index,
        Float64Array.from(shown, ({ im }) => im),
      ),
    ],
    chart: {
      kind: "points",
      title: "Leading eigenvalues",
      caption: "The equilibrium is stable when all of them lie to the left of zero.",
      x: "eigenvalueReal",
      y: "eigenvalueImaginary",
      marks: [{ axis: "x", value: 0, label: "stability boundary" }],
    },
  };
}

export function reproductionPicture(cycle: LifeCycle, capacity: number, equilibrium?: Equilibrium): Picture {
  const lowest = Math.min(capacity / 100, (equilibrium?.resource ?? Infinity) / 10);
  const levels = cellEdges(Math.log(lowest), Math.log(capacity), POINTS).map(Math.exp);
  const values = levels.map((level) => Math.exp(logReproduction(cycle, level)));
  return {
    fields: [curve("reproduction", "R0", { name: "r", label: "resource", values: levels }, values)],
    chart: {
      kind: "profile",
      title: "Reproduction number against the resource",
      caption:
        "Up to the carrying capacity. Consumers graze the resource down to where an adult just replaces itself.",
      fields: ["reproduction"],
      y: { label: "R0" },
      logX: true,
      marks: [{ axis: "y", value: 1, label: "replacement" }],
    },
  };
}

export function densityPicture({ profiles, edges, birthRate, adults }: Equilibrium): Picture {
  const ages = cutAt(cellEdges(0, profiles.maturationAge, POINTS), edges).edges;
  const hazards = integrateCells(profiles.mortality, ages);
  const density = ages.map(() => birthRate * adults);
  hazards.forEach((hazard, j) => (density[j + 1] = density[j] * Math.exp(-hazard)));
  return {
    fields: [curve("steadyDensity", "juvenile density", { name: "a", label: "age", values: ages }, density)],
    chart: {
      kind: "profile",
      title: "Age distribution at the equilibrium",
      fields: ["steadyDensity"],
      y: { label: "juvenile density", log: "auto" },
    },
  };
}

export function evolutionPicture({ ages, resources, optimum }: Evolution): Picture {
  const viable = (_: number, i: number): boolean => !Number.isNaN(resources[i]);
  const axis = { name: "l", label: "maturation age", values: ages.filter(viable) };
  return {
    fields: [curve("residentResource", "equilibrium resource", axis, resources.filter(viable))],
    chart: {
      kind: "profile",
      title: "The resource that each maturation age needs",
      caption: "Over the viable ages. The age that lives on the least cannot be invaded.",
      fields: ["residentResource"],
      y: { label: "equilibrium resource" },
      marks: optimum ? [{ axis: "x", value: optimum.age, label: "optimum" }] : [],
    },
  };
}
