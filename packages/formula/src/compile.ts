import { interner } from "./interner.ts";
import { treeOf, type Output } from "./output.ts";
import { Program, variableIn } from "./program.ts";

/** A plain function of `variables`, in that order. */
export function compile(output: Output, variables: readonly string[]): (...values: number[]) => number {
  const program = new Program();
  const parameters = variables.map(() => program.freshName());
  const place = new Map(variables.map((name, index) => [name, parameters[index]]));
  const { statements, values } = program.block([interner()(treeOf(output, variables))], variableIn(place));
  return program.link(`(${parameters.join(", ")}) => {
${statements}
${program.guard(output, "value", values[0], place)}
return value;
}`);
}
