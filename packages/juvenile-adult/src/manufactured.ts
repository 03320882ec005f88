import { compile, differentiate, expression, integral, substitute, type Tree } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import type { Problem, Rates } from "./problem.ts";
import type { Scenario } from "./scenario.ts";

export type Solution = NonNullable<Scenario["manufactured"]>;

/**
 * The problem that a chosen solution (u*, v*, r*) solves. The model has no source terms, so the forcing goes
 * into the rates: each keeps its response to the resource, and is shifted to the value that it needs at r*.
 * The birth rate becomes u*(0, t)/v*. The derived rates may have any sign.
 */
export function manufacture(rates: Rates, solution: Solution): Problem {
  const { juveniles, adults, resource } = solution;
  const [u, v, r] = [juveniles.tree, adults.tree, resource.tree];
  const onSolution = ({ tree }: Formula): Tree => substitute(tree, { r });
  const shifted = (rate: Formula, needed: Tree): Formula =>
    rate.withTree(expression`${rate.tree} - ${onSolution(rate)} + ${needed}`, {});

  const ageing = expression`${differentiate(u, "t")} + ${differentiate(u, "a")}`;
  const maturing = substitute(u, { a: rates.maturationAge });
  const byJuveniles = integral(
    expression`${onSolution(rates.juvenileConsumption)} * ${u}`,
    "a",
    0,
    rates.maturationAge,
  );
  const grazing = expression`${byJuveniles} + ${onSolution(rates.adultConsumption)} * ${v}`;
  return {
    ...rates,
    birthRate: rates.birthRate.withTree(expression`${substitute(u, { a: 0 })} / ${v}`, {}),
    juvenileMortality: shifted(rates.juvenileMortality, expression`-${ageing} / ${u}`),
    adultMortality: shifted(
      rates.adultMortality,
      expression`(${maturing} - ${differentiate(v, "t")}) / ${v}`,
    ),
    resourceGrowth: shifted(rates.resourceGrowth, expression`${differentiate(r, "t")} / ${r} + ${grazing}`),
    initial: {
      juveniles: juveniles.withTree(substitute(u, { t: 0 })),
      adults: compile(adults, ["t"])(0),
      resource: compile(resource, ["t"])(0),
    },
  };
}
