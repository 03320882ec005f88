import { describeValue, InputError } from "@lotka/model";

/** The names that contain any of the filters, or all of them without one. */
export function choose(names: readonly string[], filters: readonly string[]): string[] {
  const idle = filters.find((filter) => !names.some((name) => name.includes(filter)));
  if (idle !== undefined)
    throw new InputError(`no name contains ${describeValue(idle)}; --list shows the names`);
  return names.filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
}
