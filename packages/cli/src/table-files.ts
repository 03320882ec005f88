import { isMapping, type ScenarioData } from "@lotka/model";

const DEEPEST_KEY = 8;

function mapNode(node: unknown, rename: (file: string) => string, depth: number): unknown {
  if (!isMapping(node) || depth > DEEPEST_KEY) return node;
  if (typeof node.file === "string" && node.file !== "") return { ...node, file: rename(node.file) };
  return mapEntries(node, (child) => mapNode(child, rename, depth + 1));
}

function mapEntries(node: ScenarioData, map: (child: unknown, key: string) => unknown): ScenarioData {
  return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, map(child, key)]));
}

/** A copy of a scenario with the `file` of each table reference renamed. */
export function mapTableFiles(data: ScenarioData, rename: (file: string) => string): ScenarioData {
  return mapEntries(data, (child, key) => {
    // A constant or definition may itself be called "file".
    const named = (key === "constants" || key === "definitions") && isMapping(child);
    return named ? mapEntries(child, (entry) => mapNode(entry, rename, 2)) : mapNode(child, rename, 1);
  });
}

export function tableFiles(data: ScenarioData): string[] {
  const files = new Set<string>();
  mapTableFiles(data, (file) => (files.add(file), file));
  return [...files];
}
