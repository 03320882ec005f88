import { describeValue, InputError, type Overrides } from "@lotka/model";
import { readYaml } from "./yaml/read-yaml.ts";

/** The overrides of the `--set KEY=VALUE` options, in their order. */
export function parseSet(assignments: readonly string[] = []): Overrides {
  const overrides = new Map<string, unknown>();
  for (const assignment of assignments) {
    const split = assignment.indexOf("=");
    const key = assignment.slice(0, Math.max(0, split)).trim();
    if (!key) throw new InputError(`--set takes KEY=VALUE, not ${describeValue(assignment)}`);
    // A key that is set again must also come after whatever was set in between.
    overrides.delete(key);
    overrides.set(key, parseValue(assignment.slice(split + 1).trim(), key));
  }
  return Object.fromEntries(overrides);
}

function parseValue(text: string, key: string): unknown {
  // The shell has taken the quotes that a title, a choice c ? a : b or "- x" would need in a file.
  const bare = /^[^"'“‘„{[]/.test(text) && text !== "null";
  if (bare && (key === "title" || /^[^:]*\?|^- [^\n]*$/.test(text))) return text;
  try {
    const { value, faults } = readYaml(text, key);
    if (faults.length > 0) throw new InputError(faults);
    return value;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.faults.map((fault) => ({ key: fault.key ?? key, message: `${fault.message} (from --set)` })),
    );
  }
}
