import { nearestName } from "@lotka/formula";
import type { z } from "zod";
import { describeValue, valueAt, type ScenarioData } from "./data.ts";
import { keysAt, leafKeys } from "./schema-keys.ts";
import { MOST_FAULTS, type Scope } from "./scope.ts";

const KINDS: Record<string, string> = {
  object: "a mapping of keys",
  record: "a mapping of names",
  boolean: "true or false",
  array: "a list",
  string: "text",
};

/** Why `name` is refused under `path`, and the dotted key that was probably meant. */
function unknownKey(
  schema: z.ZodType,
  data: ScenarioData,
  path: readonly PropertyKey[],
  name: string,
): { message: string; meant?: string } {
  const valid = keysAt(schema, path);
  const dotted = (key: string): string => [...path, key].join(".");
  const joined = /^(\w+)\s*[:=]/.exec(name)?.[1];
  if (joined)
    return { message: 'write "key: value", with a colon and a space after it', meant: dotted(joined) };
  const near = nearestName(name, valid);
  if (near) return { message: `unknown key; did you mean "${near}"?`, meant: dotted(near) };
  const elsewhere = leafKeys(schema).filter((key) => `.${key}`.endsWith(`.${name}`));
  if (name.includes(".") && elsewhere.length > 0) {
    return { message: "unknown key; write a dotted key as nested keys", meant: dotted(name) };
  }
  if (elsewhere.length === 1 && valueAt(data, elsewhere[0]) === undefined) {
    return { message: `unknown key here; did you mean ${elsewhere[0]}?`, meant: elsewhere[0] };
  }
  return { message: `unknown key; the keys here are ${valid.join(", ")}` };
}

function cause(issue: z.core.$ZodIssue, value: unknown, schema: z.ZodType): string {
  if (value === undefined && issue.code !== "custom") {
    const under = keysAt(schema, issue.path);
    return under.length > 0 ? `is required; its keys are ${under.join(", ")}` : "is required";
  }
  if (issue.code === "invalid_value") {
    const choices = issue.values.map(String);
    const near = typeof value === "string" ? nearestName(value, choices) : undefined;
    return `must be one of ${choices.join(", ")}, not ${describeValue(value)}${near ? `; did you mean "${near}"?` : ""}`;
  }
  if (issue.code === "invalid_type") {
    const under = keysAt(schema, issue.path);
    const hint =
      under.length > 0
        ? `; its keys are ${under.join(", ")}`
        : issue.expected === "record"
          ? '; write each as "name: value"'
          : "";
    return `must be ${KINDS[issue.expected] ?? `a ${issue.expected}`}, not ${describeValue(value)}${hint}`;
  }
  return issue.code === "invalid_union" ? `cannot be ${describeValue(value)}` : issue.message;
}

/** Puts zod's findings into the user's terms, and files them in the scope. */
export function reportIssues(
  issues: readonly z.core.$ZodIssue[],
  schema: z.ZodType,
  data: ScenarioData,
  scope: Scope,
): void {
  const unknown = issues.flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((name, index) => ({
          key: [...issue.path, name].join("."),
          ...(index < MOST_FAULTS
            ? unknownKey(schema, data, issue.path, name)
            : { message: "unknown key", meant: undefined }),
        }))
      : [],
  );
  for (const issue of issues) {
    if (issue.code === "unrecognized_keys") continue;
    const key = issue.path.join(".");
    const value = valueAt(data, key);
    // A required key that is misspelt is one fault, not two.
    if (value === undefined && unknown.some(({ meant }) => meant && `${meant}.`.startsWith(`${key}.`)))
      continue;
    if (issue.code === "custom" && issue.params?.error) scope.report(issue.params.error, key);
    else scope.faults.push({ key, message: cause(issue, value, schema) });
  }
  for (const { key, message } of unknown) scope.faults.push({ key, message });
}
