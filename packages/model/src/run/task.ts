import type { Context, Output } from "../contract.ts";
import { SolverError } from "../errors.ts";
import type { Field, Values } from "../result.ts";
import type { Checked } from "../scenario/check-scenario.ts";
import { coverageWarnings } from "../scenario/tables.ts";
import { Pacer, type Control } from "./pacer.ts";

export interface TaskOptions extends Control {
  /** Threads for a scheme that can use several. Default: all cores, when the grid is large enough to gain. */
  readonly threads?: number;
  /** Whether the result has its `fields`. Default: true. */
  readonly fields?: boolean;
}

/** Does the work of a run or an analysis, which uses its tables up to the time `end`, and gathers the warnings. */
export async function task<T>(
  { model, scenario, tables }: Checked,
  { end, ...options }: TaskOptions & { end: number },
  work: (context: Context, pacer: Pacer) => Promise<T>,
): Promise<T & { warnings: string[] }> {
  const warnings = new Set([
    ...tables.flatMap(({ table }) => table.warnings),
    ...coverageWarnings(tables, { t: [0, end], ...model.extent(scenario) }),
  ]);
  const pacer = new Pacer(options);
  const context: Context = {
    warn: (message) => void warnings.add(message),
    threads: options.threads,
    pause: (fraction) => pacer.pause(fraction),
    wantsFields: options.fields ?? true,
  };
  try {
    const result = await work(context, pacer);
    pacer.finish();
    return { ...result, warnings: [...warnings] };
  } catch (error) {
    if (error instanceof SolverError) error.warnings = [...warnings];
    throw error;
  }
}

/** The defined values, in the order of `outputs`. */
export function toSummary(values: Values, outputs: readonly Output[]): Record<string, number> {
  const undeclared = Object.keys(values).find((name) => !outputs.some((output) => output.name === name));
  if (undeclared) throw new Error(`The output ${undeclared} is not declared.`);
  // Adding 0 turns -0 into 0, which JSON would do later.
  return Object.fromEntries(
    outputs.flatMap(({ name }) => (values[name] === undefined ? [] : [[name, values[name] + 0]])),
  );
}

export function firstNotFinite(values: Values): string | undefined {
  for (const name in values) if (values[name] !== undefined && !Number.isFinite(values[name])) return name;
  return undefined;
}

export function byName(fields: readonly Field[]): Record<string, Field> {
  return Object.fromEntries(fields.map((field) => [field.name, field]));
}
