import type { Output } from "@lotka/model";
import type { Scenario } from "./scenario.ts";

type Summary = Readonly<Record<string, number>>;
type Traits = Partial<Output<Scenario>>;

function quantity(name: string, description: string, traits: Traits = {}): Output<Scenario> {
  return { name, description, kind: "quantity", ...traits };
}

/** For logarithms and relative distances, whose absolute error is already a relative one. */
const unit = (): number => 1;

/** The mean effort, or one death in a lifetime if that is more. */
const effortScale = ({ time, maxAge }: Scenario, { totalEffort }: Summary): number =>
  Math.max(Math.abs(totalEffort) / time.end, 1 / maxAge);

export const outputs: readonly Output<Scenario>[] = [
  quantity("aquatic", "The number of eggs, larvae and pupae, p."),
  quantity("females", "The number of adult females."),
  quantity("males", "The number of adult males."),
  quantity("emergence", "The adults that emerge per unit time, y."),
  quantity("eggs", "The eggs that are laid per unit time."),
  quantity("effort", "The added aquatic death rate, after clipping to its bounds.", {
    bounded: true,
    scale: effortScale,
  }),
  quantity("totalEffort", "The integral of the effort from t = 0.", {
    scale: (scenario, summary) => effortScale(scenario, summary) * scenario.time.end,
  }),
  quantity("totalEmergence", "The adults that have emerged since t = 0.", { bounded: true }),
  {
    name: "saturatedTime",
    description:
      "The time so far in which the law asked for an effort outside its bounds, to about a step a switch.",
    kind: "diagnostic",
    bounded: true,
  },
  quantity("target", "The emergence aimed for. Left out if it needs a steady state and there is none."),
  quantity("trackingError", "log(emergence/target). Left out while nothing emerges.", { scale: unit }),
  quantity("rmsTrackingError", "The root mean square of trackingError over the time so far.", {
    scale: unit,
  }),
  quantity(
    "amplitude",
    "The log of the population's reproductive value over that of the steady state, eta.",
    {
      scale: unit,
    },
  ),
  quantity("lyapunov", "The paper's Lyapunov function, p* (exp(eta) - eta - 1).", {
    scale: (_, { aquatic, amplitude }) => aquatic * Math.exp(-amplitude),
  }),
  quantity(
    "shapeError",
    "The L1 distance of the aquatic density over exp(eta) from the steady one, over p*.",
    {
      scale: unit,
    },
  ),
  {
    name: "maxError",
    description: "With manufactured: the largest error of the three densities.",
    kind: "diagnostic",
  },
  { name: "cellUpdates", description: "Cells moved on by one step, over all stages.", kind: "counter" },
  {
    name: "stepEvaluations",
    description: "Trial steps of cohort, several to a step under feedback, or Runge-Kutta stages of paper.",
    kind: "counter",
  },
];

export const analysisOutputs: readonly Output<Scenario>[] = [
  quantity(
    "reproductionNumber",
    "The daughters of one female in a vanishing population, under the nominal effort.",
  ),
  quantity(
    "criticalEffort",
    "The constant effort at which reproductionNumber is 1. Left out when that is 0.",
  ),
  quantity(
    "steadyAquatic",
    "The aquatic total p* of the largest steady state; 0 if there is no positive one.",
  ),
  quantity("steadyFemales", "The females of the steady state."),
  quantity("steadyMales", "The males of the steady state."),
  quantity("steadyEmergence", "The emergence y* of the steady state."),
  quantity("steadyEggs", "The eggs per unit time of the steady state."),
  quantity("aquaticExponent", "The steady aquatic density is its survival times exp(-exponent a)."),
  quantity("femaleExponent", "The same for females: their death rate from competition."),
  quantity("maleExponent", "The same for males."),
  quantity("generationTime", "The mean age at emergence plus the mean age at laying, in the steady state."),
  quantity("aquaticShare", "The aquatic share of generationTime, and so of the reproductive value."),
  quantity("growthRate", "The real part of the rightmost eigenvalue of the full form; below 0 it is stable."),
  quantity("frequency", "The imaginary part of that eigenvalue: 2 pi over the period of the oscillation."),
  quantity("reducedGrowthRate", "The real part of the rightmost eigenvalue of the reduced form."),
];
