import { nearestName } from "@lotka/formula";
import type { z } from "zod";
import { describeValue, valueAt, type ScenarioData } from "./data.ts";
import { keysAt, leafKeys } from "./schema-keys.ts";
import type { Scope } from "./scope.ts";

const KINDS: Record<string, string> = {
  object: "a mapping of keys",
  record: "a mapping of names",
  boolean: "true or false",
  array: "a list",
  string: "text",
};

function unknownKey(schema: z.ZodType, path: readonly PropertyKey[], name: string): string {
  const valid = keysAt(schema, path);
  const near = nearestName(name, valid);
  if (near) return `unknown key; did you mean "${near}"?`;
  const elsewhere = leafKeys(schema).filter((key) => `.${key}`.endsWith(`.${name}`));
  if (name.includes(".") && elsewhere.length > 0) return "unknown key; write a dotted key as nested keys";
  if (elsewhere.length === 1) return `unknown key here; did you mean ${elsewhere[0]}?`;
  return `unknown key; the keys here are ${valid.join(", ")}`;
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
    return `must be ${KINDS[issue.expected] ?? `a ${issue.expected}`}, not ${describeValue(value)}`;
  }
  return issue.code === "invalid_union" ? `cannot be ${describeValue(value)}` : issue.message;
}

/** Puts one of zod's findings into the user's terms, and files it in the scope. */
export function reportIssue(
  issue: z.core.$ZodIssue,
  schema: z.ZodType,
  data: ScenarioData,
  scope: Scope,
): void {
  const key = issue.path.join(".");
  if (issue.code === "custom" && issue.params?.error) {
    scope.report(issue.params.error, key);
  } else if (issue.code === "unrecognized_keys") {
    for (const name of issue.keys) {
      scope.faults.push({
        key: [...issue.path, name].join("."),
        message: unknownKey(schema, issue.path, name),
      });
    }
  } else {
    scope.faults.push({ key, message: cause(issue, valueAt(data, key), schema) });
  }
}
