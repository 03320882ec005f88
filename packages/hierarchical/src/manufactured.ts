import { differentiate, expression, integral, substitute, variable, type Tree } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import type { Rates } from "./rates.ts";
import type { Scenario } from "./scenario.ts";

/** The added mortality is a quotient by the density, which may vanish at an end: read it this far inside. */
const INSET = 1e-11;

/**
 * The forcing that makes `density` the solution. With every rate read along that solution,
 *
 *     added mortality = -(u_t + (g u)_x)/u - mu,     source = g u at xm - inflow - integral of alpha u.
 *
 * The user's rates stay in the equation and still read the computed B and E.
 */
export function manufacture(
  scenario: Scenario,
  density: Formula,
): Pick<Rates, "mortality" | "source" | "initial" | "exact"> {
  const [smallest, largest] = scenario.domain.x;
  const u = density.tree;
  const weighted = expression`${scenario.weight.tree} * ${u}`;
  const exact = {
    B: integral(substitute(weighted, { x: variable("s") }), "s", variable("x"), largest),
    E: integral(weighted, "x", smallest, largest),
  };
  const along = ({ tree }: Formula): Tree => substitute(tree, exact);

  const growth = along(scenario.growth);
  const change = expression`${differentiate(u, "t")} + ${growth} * ${differentiate(u, "x")}`;
  const added = expression`-${change}/${u} - ${differentiate(growth, "x")} - ${along(scenario.mortality)}`;
  const inset = INSET * (largest - smallest);
  const inside = expression`max(${smallest + inset}, min(x, ${largest - inset}))`;

  const entering = substitute(expression`${growth} * ${u}`, { x: smallest });
  const born = integral(expression`${along(scenario.fertility)} * ${u}`, "x", smallest, largest);
  return {
    mortality: density.withTree(
      expression`${scenario.mortality.tree} + ${substitute(added, { x: inside })}`,
      {},
    ),
    source: density.withTree(expression`${entering} - ${along(scenario.inflow)} - ${born}`, {}),
    initial: density.withTree(substitute(u, { t: 0 })),
    exact: density,
  };
}
