import { nearestName } from "@lotka/formula";
import {
  applyOverrides,
  checkFormat,
  checkScenario,
  describeValue,
  InputError,
  isMapping,
  type Checked,
  type MeasuredTable,
  type Overrides,
  type ScenarioData,
  type TableReader,
} from "@lotka/model";
import { readScenario } from "./input/load-scenario.ts";
import { locateFaults, withRemainingFaults } from "./input/locate-faults.ts";
import { readSeries } from "./input/read-series.ts";
import { checkModelName, loadModel } from "./models.ts";

/** A scenario as plain data, or the path of its file. */
export type ScenarioInput = ScenarioData | string;

export interface SetOption {
  /** Values by dotted key, such as `{"time.end": 5}`. Each replaces what was there. Default: none. */
  readonly set?: Overrides;
}

/** Reads each table once, however often its scenario is checked again. */
export function cachingTableReader(): TableReader {
  const tables = new Map<string, MeasuredTable>();
  return (reference) => {
    const key = JSON.stringify(reference);
    const table = tables.get(key) ?? readSeries(reference);
    tables.set(key, table);
    return table;
  };
}

/** The unchecked data of `input`. */
export function scenarioData(input: ScenarioInput, set?: Overrides): ScenarioData {
  if (typeof input === "string") return readScenario(input, set);
  if (input instanceof Promise) throw new InputError("the scenario is a promise; await loadScenario first");
  if (!isMapping(input))
    throw new InputError(`a scenario is an object or a path, not ${describeValue(input)}`);
  return applyOverrides(input, set ?? {});
}

/** A misspelt constant in `set` would add a new one and silently change nothing. */
function refuseIdleNames({ unused }: Checked, input: ScenarioInput, set: Overrides = {}): void {
  const idle = unused.filter((key) => Object.hasOwn(set, key));
  if (idle.length === 0) return;
  const original = scenarioData(input);
  const names = ["constants", "definitions"].flatMap((section) =>
    Object.keys(original[section] ?? {}).map((name) => `${section}.${name}`),
  );
  const faults = idle
    .filter((key) => !names.includes(key))
    .map((key) => {
      const near = nearestName(key, names);
      return {
        key,
        message: `the scenario has no such name, and no formula reads it${near ? `; did you mean ${near}?` : ""}`,
      };
    });
  if (faults.length > 0) throw new InputError(faults);
}

/** Checks a scenario and works on it. Faults, also those found during the work, get their file and line. */
export async function withScenario<T>(
  input: ScenarioInput,
  { set }: SetOption,
  work: (checked: Checked, data: ScenarioData) => Promise<T> | T,
): Promise<T> {
  let data: ScenarioData;
  try {
    data = scenarioData(input, set);
  } catch (error) {
    throw await withRemainingFaults(error, (rest) => withScenario(rest, {}, () => undefined));
  }
  try {
    checkFormat(data);
    const misspelt = data.model === undefined && Object.keys(data).find((key) => nearestName(key, ["model"]));
    if (misspelt) throw new InputError({ key: misspelt, message: 'unknown key; did you mean "model"?' });
    const model = await loadModel(checkModelName(data.model, "model"));
    const checked = checkScenario(model, data, { readTable: cachingTableReader() });
    refuseIdleNames(checked, input, set);
    return await work(checked, data);
  } catch (error) {
    throw locateFaults(error, data);
  }
}

/** Reads and checks a scenario file. The result is plain data, which may be changed before it is run. */
export async function loadScenario(path: string, options: SetOption = {}): Promise<ScenarioData> {
  return withScenario(path, options, (_, data) => data);
}
