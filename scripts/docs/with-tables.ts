import { loadModel } from "@lotka/cli/models";
import type { Model, Output } from "@lotka/model";
import { format } from "prettier";
import { z } from "zod";
import { table } from "./table.ts";

interface Key {
  readonly description?: string;
  readonly default?: unknown;
  readonly enum?: readonly string[];
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Key>>;
}

/** These are the same for every model, and stand in docs/scenarios.md. */
const COMMON = ["format", "model", "title", "constants", "definitions", "time.save"];

const code = (value: unknown): string => `\`${typeof value === "string" ? value : JSON.stringify(value)}\``;

function keyRows({ properties = {}, required = [] }: Key, prefix: string, needed: boolean): string[][] {
  return Object.entries(properties).flatMap(([name, key]) => {
    if (COMMON.includes(prefix + name)) return [];
    const isNeeded = needed && required.includes(name);
    const choices = key.enum ? ` One of ${key.enum.map(code).join(", ")}.` : "";
    const meaning = (key.description ?? "").replace(/[*<_]/g, "\\$&") + choices;
    const fallback = key.default === undefined || key.properties ? "" : code(key.default);
    const row = [code(prefix + name), meaning, isNeeded ? "required" : fallback];
    if (!key.properties) return [row];
    return [...(key.description && !isNeeded ? [row] : []), ...keyRows(key, `${prefix}${name}.`, isNeeded)];
  });
}

function keys({ schema }: Model): string {
  const root = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" }) as Key;
  return table(["Key", "Meaning", "Default"], keyRows(root, "", true));
}

function outputs(model: Model): string {
  const row = ({ name, description }: Output): string[] => [
    code(name),
    description.replace(/[*<_]/g, "\\$&"),
  ];
  return [
    table(
      ["From `run`", "Meaning", "Kind"],
      model.outputs.map((output) => [...row(output), output.kind]),
    ),
    table(["From `analyze`", "Meaning"], model.analysisOutputs.map(row)),
  ].join("\n\n");
}

/** A model's page, with the tables between its markers made anew from its schema and outputs. */
export async function withTables(name: string, page: string): Promise<string> {
  const model = await loadModel(name);
  let text = page;
  for (const [marker, write] of Object.entries({ keys, outputs })) {
    const place = new RegExp(`<!-- ${marker} -->.*<!-- /${marker} -->`, "s");
    if (!place.test(text)) throw new Error(`The page of ${name} has no <!-- ${marker} --> markers.`);
    text = text.replace(place, () => `<!-- ${marker} -->\n\n${write(model)}\n\n<!-- /${marker} -->`);
  }
  return format(text, { parser: "markdown", embeddedLanguageFormatting: "off" });
}
