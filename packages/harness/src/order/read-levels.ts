import { describeValue, InputError, isMapping } from "@lotka/model";
import type { Level } from "../results.ts";
import { finiteOrNull } from "./order-of-errors.ts";

type Value = number | null | undefined;

/**
 * Results at several resolutions, in any order: rows such as `{h: 0.1, drag: 1.2}`, or columns such as
 * `{h: [...], drag: [...]}`. `cells` may stand for `h`.
 */
export type OrderTable =
  readonly (Level | Readonly<Record<string, Value>>)[] | Readonly<Record<string, ArrayLike<Value>>>;

const isColumn = (value: unknown): value is ArrayLike<Value> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

function toRows(table: unknown): readonly unknown[] {
  if (Array.isArray(table)) return table;
  if (!isMapping(table) || !Object.values(table).every(isColumn)) {
    throw new InputError(
      "a study is a list of rows such as {h, error}, or columns such as {h: [...], error: [...]}",
    );
  }
  const columns = Object.entries(table as Record<string, ArrayLike<Value>>);
  const count = columns[0]?.[1].length ?? 0;
  const odd = columns.find(([, column]) => column.length !== count);
  if (odd) throw new InputError(`${odd[0]} has ${odd[1].length} values, but ${columns[0][0]} has ${count}`);
  return Array.from({ length: count }, (_, row) =>
    Object.fromEntries(columns.map(([name, column]) => [name, column[row]])),
  );
}

function toLevel(row: unknown, dimension: number): Level {
  if (!isMapping(row))
    throw new InputError(`a level is an object such as {h, error}, not ${describeValue(row)}`);
  const { h, cells, ...rest } = row;
  const size = h ?? cells;
  if (typeof size !== "number" || !(size > 0 && size < Infinity)) {
    throw new InputError(`each level needs a positive h or cells, not ${describeValue(size)}`);
  }
  return {
    ...(isMapping(rest.values) ? rest : { values: rest }),
    h: size === h ? size : size ** (-1 / dimension),
    ...(typeof cells === "number" && { resolution: { cells } }),
  } as Level;
}

/** The levels from coarse to fine, each with a number or null for every quantity. */
export function readLevels(table: OrderTable, dimension: number): Level[] {
  const levels = toRows(table)
    .map((row) => toLevel(row, dimension))
    .sort((a, b) => b.h - a.h);
  const repeated = levels.find(({ h }, index) => h <= (levels[index + 1]?.h ?? 0) * (1 + 1e-12));
  if (repeated) throw new InputError(`two levels have the same spacing, h = ${repeated.h}`);
  const names = [...new Set(levels.flatMap(({ values }) => Object.keys(values)))];
  return levels.map(({ h, values, ...rest }) => ({
    h,
    ...rest,
    values: Object.fromEntries(names.map((name) => [name, finiteOrNull(values[name])])),
  }));
}
