import {
  applyOverrides,
  describeValue,
  InputError,
  isMapping,
  type Overrides,
  type ScenarioData,
} from "@lotka/model";
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { mapTableFiles, tableFiles } from "../table-files.ts";
import { PartlyReadError, rememberOrigin } from "./locate-faults.ts";
import { readText } from "./read-text.ts";
import { readYaml, type YamlData } from "./yaml/read-yaml.ts";

/** A key with nothing after it, as when all its entries are commented out. An empty rate stays a fault. */
const MAY_BE_EMPTY = ["title", "constants", "definitions"];

/**
 * The unchecked data of a scenario file with `set` applied, and with absolute paths to its tables.
 * The result.json of a run stands for the scenario in it.
 */
export function readScenario(path: string, set: Overrides = {}): ScenarioData {
  const { value, faults, lines } = parseFile(path);
  const located = faults.map((fault) => ({ ...fault, file: path }));
  if (!isMapping(value)) {
    const cause = value === null ? "the file is empty" : `the file holds ${describeValue(value)}`;
    throw new InputError([
      ...located,
      { file: path, message: `${cause}; a scenario has keys, such as "model: locust"` },
    ]);
  }
  // Editors find the schema of a JSON file under "$schema".
  const written = isMapping(value.scenario) && "summary" in value ? value.scenario : value;
  const own = new Set(tableFiles(written));
  const empty = Object.fromEntries(
    MAY_BE_EMPTY.filter((key) => written[key] === null).map((key) => [key, null]),
  );
  const data = mapTableFiles(
    applyOverrides(applyOverrides(written, { $schema: null, ...empty }), set),
    (file) => findTable(file, own.has(file) ? [dirname(path)] : [dirname(path), "."]),
  );
  rememberOrigin(data, { file: path, lineOf: (key) => lineOf(key, written, lines), set: Object.keys(set) });
  if (located.length > 0) throw new PartlyReadError(located, data);
  return data;
}

function parseFile(file: string): YamlData {
  const { text, codePage } = readText(file, { megabytes: 1, of: "a scenario" });
  try {
    if (codePage) refuseOtherScripts(text);
    // The fence of a pasted code block, and the comments of editors' JSON.
    return readYaml(text.replace(/^(```\w* *|[ \t]*\/\/ .*)$/gm, ""));
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.faults.map((fault) => ({ ...fault, file })))
      : error;
  }
}

/** Cyrillic, Greek or Asian text read as Windows-1252 comes out as runs of accented letters and signs. */
function refuseOtherScripts(text: string): void {
  const garbled = /[^\p{ASCII}\s“”‘’–—]{3}|[ƒ‚].[ƒ‚]/u;
  const index = text.split("\n").findIndex((line) => garbled.test(line.split(/(?<!\S)#/, 1)[0]));
  if (index < 0) return;
  const message = "this text is in a code page that the file does not name; save the file as UTF-8";
  throw new InputError({ line: index + 1, message });
}

function findTable(file: string, folders: readonly string[]): string {
  const paths = folders.flatMap((folder) => [
    resolve(folder, file),
    resolve(folder, file.replaceAll("\\", "/")),
  ]);
  return paths.find((path) => existsSync(path)) ?? paths[0];
}

/** The line of a dotted key, or else of the nearest key above it. A misplaced key may itself have dots. */
function lineOf(key: string, node: unknown, lines: YamlData["lines"]): number | undefined {
  if (!isMapping(node)) return undefined;
  const own = lines.get(node);
  if (own?.has(key)) return own.get(key);
  const name = key.split(".", 1)[0];
  if (!Object.hasOwn(node, name)) return undefined;
  return lineOf(key.slice(name.length + 1), node[name], lines) ?? own?.get(name);
}
