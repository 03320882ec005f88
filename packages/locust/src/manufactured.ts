import {
  compile,
  constant,
  differentiate,
  expression,
  integral,
  substitute,
  type Tree,
} from "@lotka/formula";
import { brief, type Fault, type Formula } from "@lotka/model";
import { FEMALES, STAGES, type Scenario, type StageName } from "./scenario.ts";

export interface Forcing {
  readonly exact: Formula;
  readonly initial: Formula;
  readonly source: Formula;
  readonly inflow: Formula;
}

const inTime = ({ tree }: Formula, { temperature }: Scenario): Tree =>
  substitute(tree, { T: temperature.tree });

/**
 * What makes the chosen densities u solve the model, for each stage:
 *
 *     source = du/dt + dF/da - mu Lap(u) + k u        inflow = F(0) - births
 */
export function deriveForcing(scenario: Scenario, chosen: Record<StageName, Formula>): Forcing[] {
  const { stages, sexRatio, ageDiffusion } = scenario;
  const densities = STAGES.map((name) => inTime(chosen[name], scenario));
  const outputRates = [stages.eggs.transition, stages.larvae.transition, stages.females.laying];
  const [hatching, fledging, laying] = outputRates.map(({ tree }, j) =>
    integral(expression`${tree} * ${densities[j]}`, "a", 0, stages[STAGES[j]].maxAge),
  );
  const births = [
    laying,
    hatching,
    expression`${sexRatio} * ${fledging}`,
    expression`${1 - sexRatio} * ${fledging}`,
  ];
  return STAGES.map((name, j) => {
    const { growth, mortality, diffusion } = stages[name];
    const u = densities[j];
    const flux = expression`${growth.tree} * ${u} - ${ageDiffusion} * ${differentiate(u, "a")}`;
    const [alongX, alongY] = ["x", "y"].map((axis) => differentiate(differentiate(u, axis), axis));
    const transition = j < FEMALES ? outputRates[j].tree : constant(0);
    const source = expression`${differentiate(u, "t")} + ${differentiate(flux, "a")}
      - ${diffusion} * (${alongX} + ${alongY}) + (${mortality.tree} + ${transition}) * ${u}`;
    const derived = (tree: Tree): Formula => chosen[name].withTree(tree);
    return {
      exact: derived(u),
      initial: derived(substitute(u, { t: 0 })),
      source: derived(source),
      inflow: derived(expression`${substitute(flux, { a: 0 })} - ${births[j]}`),
    };
  });
}

const SHARES = [0, 0.137, 0.419, 0.773, 1];
const NEGLIGIBLE = 1e-7;

/** The largest size of a tree at a few points of each span. */
function largest(tree: Tree, spans: Record<string, readonly [number, number]>): number {
  const at = compile(tree, Object.keys(spans));
  const points = Object.values(spans).reduce<number[][]>(
    (heads, [from, to]) =>
      heads.flatMap((head) => SHARES.map((share) => [...head, from + share * (to - from)])),
    [[]],
  );
  return Math.max(...points.map((point) => Math.abs(at(...point)) || 0));
}

/** No forcing acts at the maximum age or the walls, so a chosen density must meet the conditions there. */
export function boundaryFaults(scenario: Scenario): Fault[] {
  const { manufactured, stages, domain, time, ageDiffusion } = scenario;
  if (!manufactured) return [];
  return STAGES.flatMap((name) => {
    const { maxAge, diffusion } = stages[name];
    const u = inTime(manufactured[name], scenario);
    const spans = { a: [0, maxAge], t: [0, time.end], x: domain.x, y: domain.y ?? [0, 1] } as const;
    const tolerance = NEGLIGIBLE * largest(u, spans);
    const messages: string[] = [];
    if (ageDiffusion > 0 && largest(substitute(u, { a: maxAge }), spans) > tolerance) {
      messages.push(
        `must be 0 at the maximum age, a = ${brief(maxAge)}, because ageDiffusion is above 0; ` +
          `multiply it by (1 - a/${brief(maxAge)})`,
      );
    }
    for (const axis of diffusion > 0 ? (["x", "y"] as const) : []) {
      const [from, to] = spans[axis];
      const slope = differentiate(u, axis);
      const wall = [from, to].find(
        (end) => largest(substitute(slope, { [axis]: end }), spans) * (to - from) > tolerance,
      );
      if (wall === undefined) continue;
      const offset = from === 0 ? axis : `(${axis} ${from < 0 ? "+" : "-"} ${brief(Math.abs(from))})`;
      messages.push(
        `must have no slope along ${axis} at the wall ${axis} = ${brief(wall)}, because nothing diffuses through it; ` +
          `build it from terms such as cos(pi*${offset}/${brief(to - from)})`,
      );
    }
    return messages.map((message) => ({ key: manufactured[name].key, message }));
  });
}
