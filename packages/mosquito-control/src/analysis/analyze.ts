import { brief, type Analysis, type Context } from "@lotka/model";
import { nominalOf, type Nominal } from "../rates/environment.ts";
import { vitalRates, type VitalRates } from "../rates/vital-rates.ts";
import type { Scenario } from "../scenario.ts";
import { spectra, type Spectra } from "./eigenvalues.ts";
import { findBalance, type NoBalance } from "./find-balance.ts";
import { firstCells } from "./first-cells.ts";
import { pictures } from "./pictures.ts";
import { steadyState, type SteadyState } from "./steady-state.ts";
import { threshold } from "./threshold.ts";

const MOST_CELLS = 25600;
/** Where a stage lasts fewer steps than this, the eigenvalues are not worth the search. */
const FEWEST_STEPS = 2;
/** Two grids that agree to this share leave about its square after extrapolation. */
const AGREEMENT = 1e-3;
/** Rates that may be near zero: their errors are judged against one per generation. */
const RATES = /Effort|Exponent|Rate|frequency/;

type Numbers = Record<string, number>;

/** The analysis on one grid. */
export interface Level {
  readonly rates: VitalRates;
  /** `reproductionNumber` is here its logarithm, and is missing if it is 0. */
  readonly numbers: Numbers;
  readonly steady?: SteadyState;
  readonly spectra?: Spectra;
  readonly lack?: NoBalance;
}

function steadyNumbers(steady: SteadyState, found: Spectra | undefined, nominal: Nominal): Numbers {
  const leading = found?.full.roots.at(0);
  const renewal = found?.renewal.roots.at(0)?.re ?? -Infinity;
  return {
    steadyAquatic: steady.totals.aquatic,
    steadyFemales: steady.totals.females,
    steadyMales: steady.totals.males,
    steadyEmergence: steady.emergence,
    steadyEggs: steady.eggs,
    aquaticExponent: steady.exponents.aquatic,
    femaleExponent: steady.exponents.females,
    maleExponent: steady.exponents.males,
    generationTime: steady.generationTime,
    aquaticShare: steady.emerging.meanAge / steady.generationTime,
    ...(leading && { growthRate: leading.re, frequency: leading.im }),
    ...(found && { reducedGrowthRate: Math.max(-nominal.crowding * steady.aquatic, renewal) }),
  };
}

async function analyzeOn(
  rates: VitalRates,
  nominal: Nominal,
  context: Context,
  coarse?: Level,
): Promise<Level> {
  const { logReproduction, criticalEffort } = threshold(rates, nominal);
  const numbers: Numbers =
    criticalEffort === undefined ? {} : { reproductionNumber: logReproduction, criticalEffort };
  const found = await findBalance(rates, nominal, context, coarse?.steady);
  if ("reason" in found) return { rates, numbers, lack: found };
  const steady = steadyState(rates, found);
  const resolved =
    Math.abs((coarse?.steady?.generationTime ?? 0) / steady.generationTime - 1) < 10 * AGREEMENT;
  const roots =
    Math.min(steady.emerging.meanAge, steady.laying.meanAge) > FEWEST_STEPS * rates.step
      ? spectra(rates, nominal, steady, resolved ? coarse?.spectra : undefined)
      : undefined;
  return { rates, steady, spectra: roots, numbers: { ...numbers, ...steadyNumbers(steady, roots, nominal) } };
}

/** The number on which two grids differ most, and by what share. */
function largestChange(coarse: Level, fine: Level, maxAge: number): { name: string; change: number } {
  let largest = { name: "", change: 0 };
  for (const name of Object.keys({ ...coarse.numbers, ...fine.numbers })) {
    const value = fine.numbers[name];
    const floor = RATES.test(name) ? 1 / (fine.steady?.generationTime ?? maxAge) : 0;
    const size = name === "reproductionNumber" ? 1 : Math.max(Math.abs(value), floor);
    const change = Math.abs(value - coarse.numbers[name]) / size;
    if (!(change <= largest.change)) largest = { name, change: Number.isNaN(change) ? Infinity : change };
  }
  return largest;
}

/** Richardson's extrapolation of second-order sums. It is skipped where it would change a sign. */
function extrapolated(coarse: Numbers, fine: Numbers): Numbers {
  return Object.fromEntries(
    Object.entries(fine).map(([name, value]) => {
      const limit = value + (value - (coarse[name] ?? value)) / 3;
      const signed = !name.startsWith("steady") && name !== "frequency";
      return [name, signed || limit > 0 ? limit : value];
    }),
  );
}

function warnOfDoubts({ lack, spectra: found }: Level, context: Context): void {
  if (lack?.persists)
    context.warn(`There is no steady state, as ${lack.reason}; the steady totals are given as 0.`);
  if (found && !found.full.confirmed) {
    context.warn("The search for eigenvalues could not rule out one to the right of growthRate.");
  }
  if (found && !found.renewal.confirmed) {
    context.warn("The search for eigenvalues could not rule out one to the right of reducedGrowthRate.");
  }
}

/** The threshold, steady state and eigenvalues, on grids that are halved until two agree. */
export async function analyze(scenario: Scenario, context: Context): Promise<Analysis> {
  const nominal = nominalOf(scenario);
  let fine = await analyzeOn(vitalRates(scenario, firstCells(scenario)), nominal, context);
  let coarse: Level;
  let worst: { name: string; change: number };
  do {
    coarse = fine;
    fine = await analyzeOn(vitalRates(scenario, 2 * coarse.rates.cells), nominal, context, coarse);
    worst = largestChange(coarse, fine, scenario.maxAge);
  } while (worst.change > AGREEMENT && 2 * fine.rates.cells <= MOST_CELLS);
  if (worst.change > AGREEMENT) {
    const how = worst.change < 1 ? `by ${brief(100 * worst.change, 2)} %` : "altogether";
    context.warn(
      `${worst.name} still changes ${how} from ${coarse.rates.cells} to ${fine.rates.cells} age cells: ` +
        "the rates vary too fast for maxAge, or the effort is very near the end of the steady state.",
    );
  }
  warnOfDoubts(fine, context);

  const { reproductionNumber: logReproduction = -Infinity, ...numbers } = extrapolated(
    coarse.numbers,
    fine.numbers,
  );
  const reproduction = Math.exp(logReproduction);
  if (reproduction === Infinity) {
    context.warn(
      `reproductionNumber is left out: at 10^${brief(logReproduction / Math.LN10, 4)} it is too large.`,
    );
  }
  const summary = {
    reproductionNumber: reproduction < Infinity ? reproduction : undefined,
    ...{ steadyAquatic: 0, steadyFemales: 0, steadyMales: 0, steadyEmergence: 0, steadyEggs: 0 },
    ...numbers,
  };
  return { summary, ...(context.wantsFields && (await pictures(coarse, nominal, context))) };
}
