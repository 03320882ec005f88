import { expect, test } from "vitest";
import { toCsv } from "../src/csv.ts";

test("numbers keep their sign and digits, and what has no value is an empty cell", () => {
  const rows = [[-1.5, 0.1 + 0.2, 1e-300, NaN, Infinity, null, undefined, "-2e3"]];
  expect(toCsv(["a"], rows)).toBe("a\n-1.5,0.30000000000000004,1e-300,,,,,-2e3\n");
});

test.each(["=1+1", "+A1", "-A1", "@SUM(A1)", "  =1", "＝1", "-1+1"])(
  "%j is kept from being a formula",
  (text) => {
    expect(toCsv([text], [[text]])).toBe(`'${text}\n'${text}\n`);
  },
);

test("separators, quotes and line ends are quoted", () => {
  expect(toCsv(["a,b", 'say "x"', "c;d", "e\nf", "\t=1"], [])).toBe(
    `"a,b","say ""x""","c;d","e\nf","'\t=1"\n`,
  );
});
