import type { Output } from "@lotka/model";
import type { Scenario } from "./scenario.ts";

export const outputs: readonly Output<Scenario>[] = [
  {
    name: "juveniles",
    kind: "quantity",
    description: "The number of juveniles: their density integrated over age.",
  },
  { name: "adults", kind: "quantity", description: "The number of adults." },
  {
    name: "resource",
    kind: "quantity",
    description: "The amount of the resource.",
    // An exhausted resource falls through hundreds of decades, and its digits no longer matter.
    scale: ({ initial }, { resource }) => Math.max(resource, 1e-12 * (initial?.resource ?? 0)),
  },
  { name: "consumers", kind: "quantity", description: "Juveniles and adults together." },
  {
    name: "maxError",
    kind: "diagnostic",
    bounded: true,
    description:
      "With a manufactured solution: the largest error of the density, the adults and the resource over all steps so far.",
  },
  { name: "steps", kind: "counter", description: "Time steps taken." },
  { name: "cellUpdates", kind: "counter", description: "Updates of an age cell or node." },
  {
    name: "implicitSteps",
    kind: "counter",
    description: "Steps in which the resource was stiff and was solved for implicitly.",
  },
];

const quantity = (name: string, description: string): Output<Scenario> => ({
  name,
  description,
  kind: "quantity",
});

export const analysisOutputs: readonly Output<Scenario>[] = [
  quantity("carryingCapacity", "The resource without consumers: the positive root of its growth rate."),
  quantity("reproductionNumber", "R0 at the carrying capacity: the adult offspring of one adult."),
  quantity("birthRateMin", "The birth rate below which the consumer dies out."),
  quantity("birthRateMax", "The birth rate above which the consumer grows even without food."),
  quantity("invasionRate", "The growth rate of a rare consumer at the carrying capacity."),
  quantity("starvationRate", "The growth rate of the consumer without food."),
  {
    name: "coexistence",
    kind: "diagnostic",
    description: "1 if an equilibrium holds both consumer and resource, else 0.",
  },
  quantity("steadyJuveniles", "The juveniles at the coexistence equilibrium; 0 without one."),
  quantity("steadyAdults", "The adults at the coexistence equilibrium; 0 without one."),
  quantity(
    "steadyResource",
    "The resource at the coexistence equilibrium; the carrying capacity without one.",
  ),
  quantity(
    "growthRate",
    "The real part of the rightmost eigenvalue at that equilibrium, which is stable when this is negative.",
  ),
  quantity(
    "frequency",
    "The imaginary part of that eigenvalue: a disturbance has the period 2 pi/frequency.",
  ),
  quantity(
    "dominantEigenvalue",
    "Where the two death rates differ by a constant: the consumer's growth rate before the juvenile death rate is taken off.",
  ),
  quantity(
    "optimalMaturationAge",
    "With evolution.maturationAge: the maturation age that no other can invade.",
  ),
  quantity("optimalResource", "The equilibrium resource at the optimal maturation age, the lowest of any."),
];
