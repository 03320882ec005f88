import type { PlantedFault } from "./fault.ts";

/** The source with the fault in it. It throws unless the fault changes exactly one place. */
export function plant(source: string, { name, file, find, replace }: PlantedFault): string {
  const parts = source.split(find);
  if (parts.length !== 2)
    throw new Error(`"${name}" matches ${parts.length - 1} places in ${file}, not one.`);
  if (find === replace) throw new Error(`"${name}" changes nothing.`);
  return parts.join(replace);
}
