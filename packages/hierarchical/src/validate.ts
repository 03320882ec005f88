import type { Fault } from "@lotka/model";
import type { Scenario } from "./scenario.ts";

/** A fault for something that only `cohort` can do. */
export function beyondPaper(key: string, cause: string): Fault {
  return { key, message: `${cause}, which the paper scheme does not allow; use scheme: cohort` };
}

function paperFaults(scenario: Scenario): Fault[] {
  const faults = (["growth", "mortality", "fertility", "inflow"] as const)
    .filter((key) => scenario[key].reads("E"))
    .map((key) => beyondPaper(key, "reads the shared environment E"));
  if (scenario.grid.spacing === "log")
    faults.push(beyondPaper("grid.spacing", "asks for a logarithmic grid"));
  if (scenario.merge) faults.push(beyondPaper("merge", "asks for cohort merging"));
  return faults;
}

export function validate(scenario: Scenario): Fault[] {
  const { domain, grid, initial, exact, manufactured } = scenario;
  const faults = scenario.scheme === "paper" ? paperFaults(scenario) : [];
  if (!initial && !manufactured) faults.push({ key: "initial", message: "is required" });
  if (exact && manufactured) {
    faults.push({ key: "exact", message: "cannot stand beside manufactured, which is the exact solution" });
  }
  if (grid.spacing === "log" && domain.x[0] <= 0) {
    faults.push({ key: "grid.spacing", message: "log needs a domain that starts above 0" });
  }
  return faults;
}
