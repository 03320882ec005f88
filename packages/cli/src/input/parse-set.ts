import { InputError, type Overrides } from "@lotka/model";
import { parse } from "yaml";

/** The overrides of the `--set KEY=VALUE` options, in their order. */
export function parseSet(assignments: readonly string[] = []): Overrides {
  return Object.fromEntries(
    assignments.map((assignment) => {
      const split = assignment.indexOf("=");
      if (split < 1) throw new InputError(`--set takes KEY=VALUE, not "${assignment}"`);
      return [assignment.slice(0, split), parse(assignment.slice(split + 1))];
    }),
  );
}
