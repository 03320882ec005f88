import type { ScenarioData } from "@lotka/model";
import { readFileSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { mapTableFiles, tableFiles } from "../table-files.ts";
import { realPath, type OutFolder } from "./out-folder.ts";
import { toYaml } from "./to-yaml.ts";

/** The file that marks a folder as a sweep's. */
export const SWEEP_MANIFEST = "sweep.json";

/** Saves scenario.yaml with copies of its tables, and returns the scenario as it stands there. */
export function saveScenario(folder: OutFolder, scenario: ScenarioData): ScenarioData {
  const copies = new Map<string, string>();
  const taken = new Set<string>();
  for (const file of tableFiles(scenario)) {
    const { name, ext } = parse(file);
    let copy = `tables/${basename(file)}`;
    // Some file systems ignore letter case.
    for (let n = 2; taken.has(copy.toLowerCase()); n++) copy = `tables/${name}-${n}${ext}`;
    if (realPath(join(folder.path, copy)) !== realPath(file)) copy = folder.write(copy, readFileSync(file));
    taken.add(copy.toLowerCase());
    copies.set(file, copy);
  }
  const saved = mapTableFiles(scenario, (file) => copies.get(file) ?? file);
  folder.write("scenario.yaml", toYaml(saved));
  return saved;
}
