import { planRun, type Checked, type Overrides, type Plan } from "@lotka/model";

/** Cells or steps along each axis, by its name. */
export type Counts = Readonly<Record<string, number>>;

/** A scenario at one resolution, ready to run. */
export interface Planned {
  readonly checked: Checked;
  readonly plan: Plan;
}

export const TIME = "time";

export function countsOf({ axes }: Plan): Counts {
  return Object.fromEntries(axes.map(({ name, count }) => [name, count]));
}

export function describeCounts(counts: Counts): string {
  return Object.entries(counts)
    .map(([name, count]) => `${name} ${count}`)
    .join(", ");
}

function overridesFor({ axes }: Plan, counts: Counts): Overrides {
  return Object.assign({}, ...axes.map((axis) => axis.set(counts[axis.name] ?? axis.count)));
}

/** The scenario at other counts, with its step fixed even where it was automatic. It throws past the limits. */
export function atCounts(base: Planned, counts: Counts, more: Overrides = {}): Planned {
  const checked = base.checked.with({ ...overridesFor(base.plan, counts), ...more });
  return { checked, plan: planRun(checked) };
}

/** The fewest steps that keep the scheme's step bound on the grid `counts`; 1 if it has none. */
export function fewestSteps({ checked, plan }: Planned, counts: Counts): number {
  if (!checked.scheme.fewestSteps || !plan.axes.some(({ name }) => name === TIME)) return 1;
  return checked.scheme.fewestSteps(checked.with(overridesFor(plan, counts)).scenario);
}

/** Cells times steps: a measure of size that, unlike a time, is the same on every machine. */
export function cellSteps({ axes, cost }: Plan): number {
  return axes.reduce((size, { name, count }) => (name === TIME ? size : size * count), cost.steps);
}
