import { applyOverrides, InputError, isMapping, type Overrides, type ScenarioData } from "@lotka/model";
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isNode, LineCounter, parseDocument } from "yaml";
import { mapTableFiles } from "../table-files.ts";
import { rememberOrigin } from "./locate-faults.ts";

/** The unchecked data of a scenario file with `set` applied, and with absolute paths to its tables. */
export function readScenario(path: string, set: Overrides = {}): ScenarioData {
  const lineCounter = new LineCounter();
  const document = parseDocument(readFileSync(path, "utf8"), { lineCounter });
  const parsed: unknown = document.toJS();
  if (!isMapping(parsed)) throw new InputError({ file: path, message: "a scenario is a mapping of keys" });
  const data = mapTableFiles(applyOverrides(parsed, set), (file) => resolve(dirname(path), file));
  rememberOrigin(data, {
    file: path,
    lineOf(key) {
      const node = document.getIn(key.split("."), true);
      return isNode(node) && node.range ? lineCounter.linePos(node.range[0]).line : undefined;
    },
  });
  return data;
}
