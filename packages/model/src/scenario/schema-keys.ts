import type { z } from "zod";
import { isMapping } from "./data.ts";

interface Definition {
  readonly type: string;
  readonly shape?: Record<string, z.ZodType>;
  readonly innerType?: z.ZodType;
  readonly in?: z.ZodType;
  readonly defaultValue?: unknown;
}

/** A schema's own definition, then those of the schemas that it wraps. */
function layers(schema: z.ZodType): Definition[] {
  const definition = schema.def as Definition;
  const inner = definition.innerType ?? definition.in;
  return [definition, ...(inner ? layers(inner) : [])];
}

/** The keys of a mapping's schema; undefined for any other schema. */
export function shapeOf(schema: z.ZodType): Record<string, z.ZodType> | undefined {
  return layers(schema).find((layer) => layer.shape)?.shape;
}

/** The names that are valid under `path`. */
export function keysAt(schema: z.ZodType, path: readonly PropertyKey[]): string[] {
  let shape = shapeOf(schema);
  for (const name of path) shape = shape?.[String(name)] && shapeOf(shape[String(name)]);
  return Object.keys(shape ?? {});
}

/** Every dotted key of a schema that has no keys under it; with `numeric`, all but choices and switches. */
export function leafKeys(schema: z.ZodType, options: { numeric?: boolean } = {}): string[] {
  return Object.entries(shapeOf(schema) ?? {}).flatMap(([name, child]) => {
    if (shapeOf(child)) return leafKeys(child, options).map((key) => `${name}.${key}`);
    return options.numeric && layers(child).some(({ type }) => type === "enum" || type === "boolean")
      ? []
      : name;
  });
}

/** `data` with the schema's defaults written out. */
export function withDefaults(schema: z.ZodType, data: unknown): unknown {
  const value = data ?? layers(schema).find((layer) => "defaultValue" in layer)?.defaultValue;
  const shape = shapeOf(schema);
  if (!shape || !isMapping(value)) return value;
  const entries = Object.entries(shape).map(([name, child]) => [name, withDefaults(child, value[name])]);
  return Object.fromEntries(entries.filter(([, child]) => child !== undefined));
}
