import { InputError } from "../errors.ts";

/** A scenario as users write it: plain data, not yet checked. */
export type ScenarioData = Record<string, unknown>;

/** Values by dotted key. Each replaces what was there; undefined or null removes the key. */
export type Overrides = Readonly<Record<string, unknown>>;

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function withValue(node: unknown, path: readonly string[], depth: number, value: unknown): unknown {
  if (depth === path.length) return value;
  const name = path[depth];
  if (Array.isArray(node) && /^\d+$/.test(name) && Number(name) < node.length) {
    return node.with(Number(name), withValue(node[Number(name)], path, depth + 1, value));
  }
  const absent = node === undefined || node === null;
  if (absent && value === undefined) return undefined;
  if (!absent && !isMapping(node)) {
    const parent = path.slice(0, depth).join(".");
    throw new InputError({
      key: path.join("."),
      message: `cannot be set, because ${parent} has no keys under it`,
    });
  }
  const old = absent ? {} : node;
  const child = withValue(Object.hasOwn(old, name) ? old[name] : undefined, path, depth + 1, value);
  // A computed key makes an own property even of "__proto__".
  const copy = { ...old, [name]: child };
  if (child === undefined) Reflect.deleteProperty(copy, name);
  return copy;
}

/** A copy of `data` with the overrides applied in order. */
export function applyOverrides(data: ScenarioData, overrides: Overrides): ScenarioData {
  let result = data;
  for (const [key, value] of Object.entries(overrides)) {
    const path = key.split(".");
    if (path.includes("") || path.length > 20)
      throw new InputError(`"${key}" is not a dotted key such as time.end`);
    result = withValue(result, path, 0, value ?? undefined) as ScenarioData;
  }
  return result;
}

/** The value at a dotted key, or undefined. */
export function valueAt(data: unknown, key: string): unknown {
  let node = data;
  for (const name of key.split(".")) {
    if (typeof node !== "object" || node === null || !Object.hasOwn(node, name)) return undefined;
    node = (node as Record<string, unknown>)[name];
  }
  return node;
}

/** A value as a message shows it. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return "nothing";
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "object") return "a mapping";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}...` : value);
}
