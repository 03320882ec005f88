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
import { locateFaults } from "./input/locate-faults.ts";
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

/** Checks a scenario and works on it. Faults, also those found during the work, get their file and line. */
export async function withScenario<T>(
  input: ScenarioInput,
  { set }: SetOption,
  work: (checked: Checked) => Promise<T> | T,
): Promise<T> {
  const data = scenarioData(input, set);
  try {
    checkFormat(data);
    const model = await loadModel(checkModelName(data.model, "model"));
    return await work(checkScenario(model, data, { readTable: cachingTableReader() }));
  } catch (error) {
    throw locateFaults(error, data);
  }
}

/** Reads and checks a scenario file. The result is plain data, which may be changed before it is run. */
export async function loadScenario(path: string, options: SetOption = {}): Promise<ScenarioData> {
  const data = scenarioData(path, options.set);
  return withScenario(data, {}, () => data);
}
