import { FORMAT, InputError } from "@lotka/model";
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { exampleNames, examplePath } from "../examples.ts";
import { readScenario } from "../input/load-scenario.ts";
import { modelNames } from "../models.ts";
import { OutFolder, writing } from "../output/out-folder.ts";
import { packageRoot } from "../package-root.ts";
import { tableFiles } from "../table-files.ts";
import { print, printJson, printTable, tell } from "../terminal/print.ts";
import type { Flags } from "./flags.ts";

/** An example's text, pointing editors to the schema from wherever it is saved. */
function portableText(path: string): string {
  const schema = pathToFileURL(join(packageRoot, "scenario.schema.json")).href;
  return readFileSync(path, "utf8").replace(/(?<=\$schema=)\S+/, () => schema);
}

/** Copies examples and their tables, each model's into a subfolder if `nested`, and overwrites no edited file. */
function copy(paths: readonly string[], out: string, nested: boolean): string[] {
  const files = new Map<string, string>();
  for (const path of paths) {
    const name = (file: string): string => join(nested ? basename(dirname(path)) : "", basename(file));
    files.set(name(path), portableText(path));
    for (const table of tableFiles(readScenario(path))) files.set(name(table), readFileSync(table, "utf8"));
  }
  const folder = new OutFolder(out);
  const edited = [...files]
    .map(([name, text]) => ({ file: join(out, name), text }))
    .filter(({ file, text }) => existsSync(file) && writing(file, () => readFileSync(file, "utf8")) !== text);
  if (edited.length > 0) {
    const message = "already exists and differs from the example; move it, or choose another --out";
    throw new InputError(edited.map(({ file }) => ({ file, message })));
  }
  return [...files].map(([name, text]) => join(out, folder.write(name, text)));
}

export function examplesCommand(choice: string | undefined, { out, json }: Flags): number {
  const model = choice?.replace(/\/$/, "");
  const single = model !== undefined && !modelNames.includes(model);
  const paths = (single ? [model] : exampleNames(model === undefined ? undefined : [model])).map(examplePath);
  const written = out === undefined ? undefined : copy(paths, out, model === undefined);
  const examples = paths.map((path) => ({
    name: `${basename(dirname(path))}/${basename(path, ".yaml")}`,
    title: String(readScenario(path).title ?? ""),
    path,
  }));
  if (json) printJson({ format: FORMAT, examples, written });
  else if (written) print(written.join("\n"));
  else if (single) {
    process.stdout.write(portableText(paths[0]));
    const tables = tableFiles(readScenario(paths[0])).map((file) => basename(file));
    if (tables.length > 0) tell(`note: this example reads ${tables.join(", ")}; --out DIR copies both.`);
  } else printTable(examples.map(({ name, title }) => [name, title]));
  return 0;
}
