import type { Analysis, Chart, Field } from "@lotka/model";
import type { Scenario } from "../scenario.ts";
import { sizeAxis } from "../schemes/pictures.ts";
import type { Crowd, LifeCourse } from "./life-course.ts";

const POINTS = 200;
/** Closer to the point before than this share of the way from birth, a point would only draw the singularity. */
const CLOSEST = 1e-5;

/** The steady state along size; for an empty population, only the survival of a lone newborn. */
export function pictures(
  { grid, domain }: Scenario,
  course: LifeCourse,
  crowd: Crowd,
): Omit<Analysis, "summary"> {
  const points: { size: number; density: number; competition: number; survival: number }[] = [];
  course.follow(crowd, {
    steps: POINTS,
    onStep({ size, survival, growth, competition }) {
      const apart = size - (points.at(-1)?.size ?? -Infinity) > CLOSEST * (size - domain.x[0]);
      const density = (crowd.births * survival) / growth;
      if (apart && Number.isFinite(density) && survival > 1e-14)
        points.push({ size, density, competition, survival });
    },
  });
  if (points.length < 2) return {};

  const axes = [sizeAxis(Float64Array.from(points, ({ size }) => size))];
  const shown = [
    ["density", "Steady size distribution", "individuals per unit size"],
    ["competition", "Competition at the steady state", "weighted number of larger individuals"],
    ["survival", "Survival to each size", "share of newborns"],
  ] as const;
  const drawn = shown.slice(crowd.births > 0 ? 0 : -1);
  return {
    fields: drawn.map(([name]): Field => {
      return { name, label: name, axes, values: Float64Array.from(points, (point) => point[name]) };
    }),
    charts: drawn.map(([name, title, label]): Chart => {
      const y = { label, log: name === "density" };
      return { kind: "profile", title, fields: [name], y, logX: grid.spacing === "log" };
    }),
  };
}
