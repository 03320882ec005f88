import { compile, differentiate } from "@lotka/formula";
import { brief, InputError, type Analysis, type Context, type Values } from "@lotka/model";
import type { Scenario } from "../scenario.ts";
import { LifeCourse, type Crowd, type Life } from "./life-course.ts";
import { pictures } from "./pictures.ts";
import { SteadyStates } from "./steady-state.ts";
import { tailExponent } from "./tail-exponent.ts";

/** R0 is known to about nine digits, so this close to 1 it counts as 1. */
const THRESHOLD = 1 + 1e-9;
const EMPTY: Crowd = { births: 0, environment: 0 };
/** The values of E at which a population that cannot invade is tried for a state that it could keep. */
const TRIED_CROWDS = Array.from({ length: 17 }, (_, i) => 10 ** (i / 2 - 3));

function refuseTimeDependence(scenario: Scenario): void {
  const faults = (["growth", "mortality", "fertility", "inflow"] as const)
    .filter((key) => scenario[key].reads("t"))
    .map((key) => ({ key, message: "reads the time t, so there is no steady state to analyze; use run" }));
  if (faults.length > 0) throw new InputError(faults);
}

/** R0. An inflow that vanishes with E is a way of breeding, and counts. */
function reproductionNumber(
  { inflow, mortality }: Scenario,
  lone: Life,
  context: Context,
): number | undefined {
  if (lone.length === Infinity) {
    const cause = "lets an individual that meets no competition live for ever";
    if (!mortality.reads("E")) {
      const message = `${cause}, so there is no reproduction number or steady state; make it positive at B = 0, or use run`;
      throw new InputError({ key: "mortality", message });
    }
    context.warn(`Mortality ${cause}, so reproductionNumber is left out.`);
    return undefined;
  }
  const [atZero, slope] = [inflow.tree, differentiate(inflow.tree, "E")].map((tree) =>
    compile(tree, ["E"])(0),
  );
  return lone.offspring + (atZero === 0 && Number.isFinite(slope) ? slope * lone.weight : 0);
}

function findCrowd(
  scenario: Scenario,
  lone: Life,
  R0: number | undefined,
  context: Context,
): Crowd | undefined {
  const states = new SteadyStates(scenario, lone);
  const inflow = compile(scenario.inflow, ["E"])(0);
  if (inflow > 0 || (R0 ?? Infinity) > THRESHOLD) {
    const crowd = states.find(inflow || (R0 === undefined ? 1 : 1 / (lone.weight || 1)));
    if (!crowd) {
      context.warn(
        "Births exceed deaths at every density, so the population grows without bound and has no steady state.",
      );
    }
    return crowd;
  }
  const kept = lone.weight > 0 ? TRIED_CROWDS.find((E) => states.grows(E / lone.weight)) : undefined;
  if (kept !== undefined) {
    context.warn(
      `A small population dies out, and the steady values are those of the empty state. But crowding helps here: ` +
        `one with about ${brief(kept / lone.weight, 2)} births per unit time grows. Use run to see where it settles.`,
    );
  }
  return EMPTY;
}

/** The steady values, unless the search ended on a jump of the balance rather than on a root. */
function steadyValues(scenario: Scenario, course: LifeCourse, crowd: Crowd, context: Context): Values {
  const { births, environment } = crowd;
  const values = { steadyBirths: births, steadyCompetition: environment };
  if (births === 0) return { ...values, steadyPopulation: 0 };
  const life = course.follow(crowd);
  const renewed = compile(scenario.inflow, ["E"])(environment) + births * life.offspring;
  const balanced = (found: number, wanted: number): boolean => Math.abs(found - wanted) <= 1e-6 * wanted;
  if (balanced(renewed, births) && balanced(births * life.weight, environment)) {
    return { ...values, steadyPopulation: births * life.length, steadyMeanSize: life.meanSize };
  }
  context.warn(
    `The balance of births and deaths jumps near E = ${brief(environment, 4)} without passing through zero, so ` +
      "no steady state was found. Use run to see what the population does.",
  );
  return {};
}

export function analyze(scenario: Scenario, context: Context): Analysis {
  refuseTimeDependence(scenario);
  const course = new LifeCourse(scenario, true);
  const lone = course.follow(EMPTY);
  const R0 = reproductionNumber(scenario, lone, context);
  const crowd = findCrowd(scenario, lone, R0, context);
  const steady = crowd ? steadyValues(scenario, course, crowd, context) : {};
  const shared = scenario.growth.reads("E") || scenario.mortality.reads("E");
  const E = steady.steadyCompetition ?? (shared ? undefined : 0);
  const shown = crowd && steady.steadyBirths !== undefined ? crowd : EMPTY;
  return {
    summary: {
      reproductionNumber: R0,
      ...steady,
      tailExponent: E === undefined ? E : tailExponent(scenario, E, 0),
    },
    ...(context.wantsFields && pictures(scenario, course, shown)),
  };
}
