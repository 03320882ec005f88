import { nearestName } from "@lotka/formula";
import { InputError, isMapping, leafKeys, valueAt, type Checked } from "@lotka/model";

const NOT_NUMBERS = ["format", "model", "title", "constants", "definitions"];

/** The keys of a scenario that can take a number. */
function numericKeys({ model, data }: Checked): string[] {
  const named = ["constants", "definitions"].flatMap((section) => {
    const entries = data[section];
    return isMapping(entries) ? Object.keys(entries).map((name) => `${section}.${name}`) : [];
  });
  const own = leafKeys(model.schema, { numeric: true }).filter((key) => !NOT_NUMBERS.includes(key));
  return [
    ...named,
    ...own.flatMap((key) => (Array.isArray(valueAt(data, key)) ? [`${key}.0`, `${key}.1`] : key)),
  ];
}

/** Refuses a key that cannot be varied before any point is run, and warns of one that changes nothing. */
export function checkKeys(checked: Checked, keys: readonly string[]): string[] {
  const known = numericKeys(checked);
  const faults = keys
    .filter((key) => !known.includes(key))
    .map((key) => {
      const near =
        known.find((name) => name.endsWith(`.${key}`) || name.startsWith(`${key}.`)) ??
        nearestName(key, known);
      const hint = near ? `did you mean ${near}?` : `the keys that do are ${known.join(", ")}`;
      return { message: `cannot vary ${key}: this scenario has no such key that takes a number; ${hint}` };
    });
  if (faults.length > 0) throw new InputError(faults);
  return keys
    .filter((key) => checked.unused.includes(key))
    .map((key) => `No formula reads ${key}, so varying it changes nothing.`);
}
