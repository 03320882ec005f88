import { nearestName } from "@lotka/formula";
import { describeValue, type TableReference } from "@lotka/model";
import { codePages } from "../code-pages.ts";
import { isValue } from "./find-layout.ts";
import { bareName, foldName, type OpenTable } from "./open-table.ts";

const SYNONYMS: Readonly<Record<string, RegExp>> = {
  t: /^(time|dates?|days?|date ?time|timestamp|datum|fecha|hours?|weeks?|months?|years?)$/,
  a: /^age$/,
  x: /^(size|position|trait)$/,
};
const CODE_PAGES = [1250, 1251, 1253, 1254, 1255, 1256, 1257, 874, 932, 936, 949, 950, 850, 437, "macintosh"];

/** Whether a column's name says that it holds `variable`. */
export function namesVariable(name: string, variable: string): boolean {
  const bare = bareName(name);
  return (
    bare === variable.toLowerCase() || (Object.hasOwn(SYNONYMS, variable) && SYNONYMS[variable].test(bare))
  );
}

/** The columns of a reference's variables, in order, and that of its values. */
export function chooseColumns(
  table: OpenTable,
  { column, over }: TableReference,
): { keys: number[]; value: number } {
  const { names, header, sample, findings } = table;
  const wanted = column === undefined ? undefined : namedColumn(table, column);
  const keys = keyColumns(table, over, wanted);
  if (wanted !== undefined && keys.includes(wanted)) {
    const variable = over[keys.indexOf(wanted)];
    findings.refuse(
      header?.line,
      `column ${describeValue(column)} holds ${variable}; name the column of the values`,
    );
  }
  if (wanted !== undefined) return { keys, value: wanted };

  let others = table.columns.filter((k) => !keys.includes(k) && (names[k] || k > keys[0]));
  const numeric = others.filter((k) => sample.some((row) => isValue(row.cells[k])));
  const wordy = (k: number): boolean => sample.some((row) => /^\p{L}{4}/u.test(row.cells[k] ?? ""));
  if (numeric.length === 1) others = others.filter((k) => k === numeric[0] || !wordy(k));
  if (others.length === 1) return { keys, value: others[0] };
  if (others.length === 0)
    findings.refuse(header?.line, `the table needs a column of values after ${over.join(" and ")}`);
  const remedy = header
    ? `choose one with \`column\`: ${list(others.map((k) => names[k]))}`
    : "add a header and choose one with `column`";
  return findings.refuse(header?.line, `the table has ${others.length} columns of values; ${remedy}`);
}

/** The leading columns, unless the header puts the variables elsewhere. */
function keyColumns(
  { names, columns, findings }: OpenTable,
  over: readonly string[],
  wanted?: number,
): number[] {
  const leading = columns.slice(0, over.length);
  const named = over.map((variable) =>
    columns.find((k) => {
      // A later column T is a temperature, unless the values are known to be in the first.
      const isTemperature =
        variable === "t" &&
        /^T\b/.test(names[k]) &&
        k !== leading[0] &&
        names[leading[0]] &&
        wanted !== leading[0];
      return k !== wanted && !isTemperature && namesVariable(names[k], variable);
    }),
  );
  if (!named.every((k) => k !== undefined)) {
    const astray = named.findIndex((k, axis) => k !== undefined && k !== leading[axis]);
    if (astray >= 0 || leading.length < over.length) {
      findings.refuse(undefined, `a map needs the columns ${over.join(", ")} and then the values`);
    }
    return leading;
  }
  if (over.length === 1 && named[0] !== leading[0] && names[leading[0]]) {
    findings.warn(
      `${over[0]} is read from column ${describeValue(names[named[0]])}, not from the first column`,
    );
  }
  return named;
}

function namedColumn({ names, header, codePage, findings }: OpenTable, column: string): number {
  const inOtherPage = (name: string): boolean =>
    codePage &&
    CODE_PAGES.some(
      (page) =>
        bareName(codePages().decode(codePages().encode(name, "windows-1252"), String(page))) ===
        bareName(column),
    );
  const tests = [
    (name: string) => name === column,
    (name: string) => foldName(name) === foldName(column),
    (name: string) => bareName(name) === foldName(column),
    (name: string) => /[^ -~]/.test(name) && inOtherPage(name),
  ];
  for (const test of tests) {
    const matches = [...names.keys()].filter((k) => names[k] && test(names[k]));
    if (matches.length === 1) return matches[0];
    if (matches.length > 1)
      findings.refuse(
        header?.line,
        `${matches.length} columns are named ${describeValue(column)}; rename one`,
      );
  }
  const near = nearestName(column, names);
  const hint = near
    ? `did you mean ${describeValue(near)}?`
    : header
      ? `the columns are ${list(names)}`
      : "the table has no header";
  return findings.refuse(header?.line, `there is no column ${describeValue(column)}; ${hint}`);
}

function list(names: readonly string[]): string {
  return names.slice(0, 20).map(describeValue).join(", ") + (names.length > 20 ? ", ..." : "");
}
