import { nearestName, type Table } from "@lotka/formula";
import { brief } from "../brief.ts";
import { InputError } from "../errors.ts";
import { describeValue } from "./data.ts";

/** `{file, column, over}` in a scenario. */
export interface TableReference {
  readonly file: string;
  readonly column?: string;
  /** One variable for a series or profile, two for a map. */
  readonly over: readonly string[];
}

export interface MeasuredTable extends Table {
  readonly warnings: readonly string[];
}

/** Solvers read no files: whoever checks a scenario supplies this. It throws an InputError. */
export type TableReader = (reference: TableReference) => MeasuredTable;

export interface UsedTable {
  readonly reference: TableReference;
  readonly table: MeasuredTable;
}

const KEYS = ["file", "column", "over"];

export function tableReference(data: Record<string, unknown>, variables: readonly string[]): TableReference {
  const unknown = Object.keys(data).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    const near = nearestName(unknown, KEYS);
    const hint = near
      ? `did you mean "${near}"?`
      : "give a formula, or measured data as {file, column, over}";
    throw new InputError(`unknown key ${describeValue(unknown)}; ${hint}`);
  }
  const { file, column } = data;
  if (typeof file !== "string" || file === "")
    throw new InputError("measured data needs `file`, the name of a table");
  if (column !== undefined && typeof column !== "string" && typeof column !== "number") {
    throw new InputError(`\`column\` must be the name of a column, not ${describeValue(column)}`);
  }
  const over = [data.over ?? "t"].flat();
  if (over.length < 1 || over.length > 2 || new Set(over).size < over.length) {
    throw new InputError("`over` must be one variable, or a list of two for a map");
  }
  const stranger = over.findIndex((name) => typeof name !== "string" || !variables.includes(name));
  if (stranger >= 0) {
    const allowed = variables.join(", ") || "no variable";
    throw new InputError(
      `the table is over ${describeValue(over[stranger])}, but \`over\` may name ${allowed} here`,
    );
  }
  return { file, column: column === undefined ? undefined : String(column), over: over as string[] };
}

/** A warning for each table that does not cover the interval over which it is used. */
export function coverageWarnings(
  tables: readonly UsedTable[],
  extent: Readonly<Record<string, readonly [number, number]>>,
): string[] {
  return tables.flatMap(({ reference, table }) =>
    reference.over.flatMap((name, index) => {
      if (!Object.hasOwn(extent, name)) return [];
      const [from, to] = extent[name];
      const points = table.axes[index];
      const [first, last] = [points[0], points[points.length - 1]];
      const slack = 1e-9 * (to - from);
      if (first <= from + slack && last >= to - slack) return [];
      const file = reference.file.split(/[\\/]/).pop();
      return (
        `${file} covers ${name} from ${brief(first)} to ${brief(last)}, but the scenario goes from ${brief(from)} to ` +
        `${brief(to)}: past the end of the data, its nearest value is held.`
      );
    }),
  );
}
