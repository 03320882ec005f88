import { cellCentres } from "@lotka/core-numerics/grid";
import { compile } from "@lotka/formula";
import { InputError, type Context, type Formula } from "@lotka/model";
import { findBalance } from "./analysis/find-balance.ts";
import { steadyState, type SteadyState } from "./analysis/steady-state.ts";
import { controlOf, type Control } from "./control.ts";
import { forcingOf, type Forcing } from "./manufactured.ts";
import { cellMeans, shapeOf } from "./rates/curve.ts";
import { environmentOf, nominalOf, type Environment, type Nominal } from "./rates/environment.ts";
import type { Clock } from "./rates/time-curve.ts";
import { frozenRates, vitalRates, type VitalRates } from "./rates/vital-rates.ts";
import type { Scenario } from "./scenario.ts";
import { byStage, STAGES, type ByStage } from "./stages.ts";

/** The equations of a scenario on its grid. */
export interface Equations {
  readonly clock: Clock;
  readonly ages: Float64Array;
  /** In the reduced form they read neither p nor m. */
  readonly rates: VitalRates;
  readonly environment: Environment;
  readonly control: Control;
  readonly steady?: SteadyState;
  /** In the reduced form, the steady state about which it is taken. */
  readonly reduced?: SteadyState;
}

export interface Problem extends Equations {
  readonly initial: ByStage<Float64Array>;
  readonly forcing?: Forcing;
}

/** The keys that need a steady state, each with what needs it and what to do without one. */
function steadyStateUses(scenario: Scenario): [key: string, use: string, remedy: string][] {
  const { form, control, manufactured } = scenario;
  const uses: [string, string, string][] = [];
  if (form === "reduced") uses.push(["form", "the reduced form", "use form: full"]);
  if (control.law === "stabilize" || control.law === "track") {
    uses.push([
      "control.law",
      `the law ${control.law}`,
      "use schedule, or linearize with a target of your own",
    ]);
  }
  // The default target is merely left out of the results, unless a law aims for it.
  const aimedFor = control.law === "linearize" || control.target.tree.kind !== "variable";
  if (aimedFor && control.target.reads("steadyEmergence")) {
    uses.push(["control.target", "steadyEmergence", "give the target without it"]);
  }
  for (const stage of manufactured ? [] : STAGES) {
    if (!scenario[stage].initial.reads("steady")) continue;
    uses.push([`${stage}.initial`, "steady (the default start)", "give the density without it"]);
  }
  return uses;
}

async function steadyStateFor(
  scenario: Scenario,
  { rates, nominal }: { rates: VitalRates; nominal: Nominal },
  context: Context,
): Promise<SteadyState | undefined> {
  const uses = steadyStateUses(scenario);
  const found = await findBalance(rates, nominal, context);
  if ("reason" in found) {
    if (uses.length === 0) return undefined;
    const lack = `needs a positive steady state, but there is none, as ${found.reason}`;
    throw new InputError(
      uses.map(([key, use, remedy]) => ({
        key,
        message: `${use} ${lack}. Change the values under nominal, or ${remedy}`,
      })),
    );
  }
  try {
    return steadyState(rates, found);
  } catch (error) {
    // A rate need not be valid at a steady state that the run does not use.
    if (uses.length === 0 && error instanceof InputError) return undefined;
    throw error;
  }
}

/** Values at the centres of cells of width 1, as a continuous function that keeps their sign. */
function interpolated(values: Float64Array, position: number): number {
  const inside = Math.min(values.length - 1, Math.max(0, position - 0.5));
  const cell = Math.min(values.length - 2, Math.floor(inside));
  return (cell + 1 - inside) * values[cell] + (inside - cell) * values[cell + 1];
}

function initialDensity(formula: Formula, { cells, step }: VitalRates, steady?: Float64Array): Float64Array {
  const density = compile(formula, ["a", "steady"]);
  if (steady && !formula.reads("a")) return steady.map((value) => density(0, value));
  const at = (age: number): number => density(age, steady ? interpolated(steady, age / step) : 0);
  return cellMeans({ at, ...shapeOf(formula.tree, "a", cells * step) }, 0, cells * step, cells);
}

function warnOfIdleSchedule({ control }: Scenario, context: Context): void {
  const { tree } = control.effort;
  if (control.law !== "none" || (tree.kind === "number" && tree.value === 0)) return;
  context.warn(
    "control.effort is not applied, because control.law is none; set control.law: schedule to apply it.",
  );
}

export async function problemOf(scenario: Scenario, context: Context): Promise<Problem> {
  warnOfIdleSchedule(scenario, context);
  const rates = vitalRates(scenario, scenario.grid.age);
  const nominal = nominalOf(scenario);
  const environment = environmentOf(scenario);
  const steady = await steadyStateFor(scenario, { rates, nominal }, context);
  const reduced = scenario.form === "reduced" ? steady : undefined;
  const equations: Equations = {
    clock: { end: scenario.time.end, step: rates.step },
    ages: cellCentres(0, scenario.maxAge, rates.cells),
    rates: reduced ? frozenRates(rates, reduced.aquatic, reduced.mates) : rates,
    environment,
    control: controlOf(scenario, { environment, nominal, steady }),
    steady,
    reduced,
  };
  const forcing = scenario.manufactured && forcingOf(scenario, scenario.manufactured, equations);
  const initial = byStage((stage) =>
    forcing
      ? forcing.exact(0)[stage].slice()
      : initialDensity(scenario[stage].initial, rates, steady?.densities[stage]),
  );
  return { ...equations, initial, forcing };
}
