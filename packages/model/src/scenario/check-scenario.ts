import type { BaseScenario, Model, Scheme } from "../contract.ts";
import { InputError, type Fault } from "../errors.ts";
import { FORMAT } from "../result.ts";
import { applyOverrides, describeValue, isMapping, type Overrides, type ScenarioData } from "./data.ts";
import { Formula } from "./formula.ts";
import { inScope } from "./keys.ts";
import { reportIssues } from "./report-issues.ts";
import { withDefaults } from "./schema-keys.ts";
import { MOST_FAULTS, Scope } from "./scope.ts";
import type { TableReader, UsedTable } from "./tables.ts";

/** A valid scenario with its model: all that a run or an analysis needs. */
export interface Checked<S extends BaseScenario = BaseScenario> {
  readonly model: Model<S>;
  readonly scheme: Scheme<S>;
  readonly scenario: S;
  /** The input with its defaults filled in. */
  readonly data: ScenarioData;
  readonly tables: readonly UsedTable[];
  /** The keys of the constants and definitions that no formula reads. */
  readonly unused: readonly string[];
  /** The same input with some keys replaced, checked again. */
  with(overrides: Overrides): Checked<S>;
}

export function checkFormat({ format }: ScenarioData): void {
  if (format === undefined || format === FORMAT) return;
  const message =
    typeof format === "number" && format > FORMAT
      ? `format ${format} is later than format ${FORMAT}, which this version of lotka reads; upgrade lotka`
      : `must be ${FORMAT}, not ${describeValue(format)}`;
  throw new InputError({ key: "format", message });
}

function nameFormulas(node: unknown, key: string): void {
  if (node instanceof Formula) node.key = key;
  else if (isMapping(node)) {
    for (const [name, child] of Object.entries(node)) nameFormulas(child, key ? `${key}.${name}` : name);
  }
}

function refuse(faults: readonly Fault[]): never {
  const rest = faults.length - MOST_FAULTS;
  throw new InputError(
    rest > 0 ? [...faults.slice(0, MOST_FAULTS), { message: `and ${rest} more faults` }] : faults,
  );
}

/** Checks every key and formula, and throws one InputError with all the faults. */
export function checkScenario<S extends BaseScenario>(
  model: Model<S>,
  data: ScenarioData,
  options: { readTable?: TableReader } = {},
): Checked<S> {
  checkFormat(data);
  const scope = new Scope(data, model.variables, options.readTable);
  const parsed = inScope(scope, () => model.schema.safeParse(data, { jitless: true }));
  reportIssues(parsed.error?.issues ?? [], model.schema, data, scope);
  if (!parsed.success || scope.faults.length > 0) refuse(scope.faults);

  const scenario = parsed.data;
  nameFormulas(scenario, "");
  const faults = model.validate?.(scenario) ?? [];
  if (faults.length > 0) refuse(faults);

  const scheme = model.schemes.find(({ name }) => name === scenario.scheme);
  if (!scheme)
    throw new Error(`The schema of ${model.name} allows ${scenario.scheme}, which is not among its schemes.`);
  return {
    model,
    scheme,
    scenario,
    data: withDefaults(model.schema, data) as ScenarioData,
    tables: scope.tables,
    unused: scope.unused,
    with: (overrides) => checkScenario(model, applyOverrides(data, overrides), options),
  };
}
