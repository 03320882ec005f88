import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { constant, evaluate, expression, FormulaError, nearestName, print, reads } from "../src/index.ts";
import { anyFormula, check, expectNear, point, read, valueOf } from "./support.ts";

describe("operators bind as in mathematics", () => {
  test.each([
    ["1 + x*y", 7],
    ["10 - x - y", 5],
    ["12/x/y", 2],
    ["12/x*y", 18],
    ["x^y^x", 512],
    ["x**y**x", 512],
    ["-x^2", -4],
    ["-x**2", -4],
    ["(-x)^2", 4],
    ["- -x^2", 4],
    ["+x^2", 4],
    ["y*-x^2", -12],
    ["x^-1*y", 1.5],
    ["x^-x^2", 1 / 16],
    ["-x^-x", -0.25],
    ["-abs(x)^2", -4],
    ["x + 1 < y + 1", 1],
    ["x > y || y > x && 0", 0],
    ["1 || x && 0", 1],
    ["(x < y) == (y > x)", 1],
    ["x > y ? 1 : x == 2 ? 5 : 7", 5],
    ["x < y ? x > 2 ? 1 : 4 : 7", 4],
    ["1 + (x >= 2) + (x <= 1) + (x != y)", 3],
    [".5 + 2. + 1e1 + 25E-2", 12.75],
    ["010", 10],
  ])("%s is %d at x = 2, y = 3", (text, value) => expect(valueOf(text, { x: 2, y: 3 })).toBe(value));

  test("a long chain keeps the sign of every term", () => {
    const terms = Array.from({ length: 200 }, (_, k) => ({ minus: k % 3 === 0 || k % 7 === 0, size: k + 1 }));
    const sum = terms.map(({ minus, size }) => `${minus ? "-" : "+"} ${size}*x`).join(" ");
    const total = terms.reduce((whole, { minus, size }) => whole + (minus ? -size : size), 0);
    expect(valueOf(sum, { x: 1 })).toBe(total);
    const product = `1${terms.map(({ minus }) => (minus ? "/x" : "*x")).join("")}`;
    expect(valueOf(product, { x: 2 })).toBe(2 ** (200 - 2 * terms.filter(({ minus }) => minus).length));
  });
});

test.each([
  ["exp(1)", Math.E],
  ["log(exp(2))", 2],
  ["ln(2)", Math.LN2],
  ["log10(1000)", 3],
  ["sqrt(9)", 3],
  ["sin(pi/6)", 0.5],
  ["cos(pi/3)", 0.5],
  ["tan(pi/4)", 1],
  ["atan(1)", Math.PI / 4],
  ["sinh(ln(2))", 0.75],
  ["cosh(ln(2))", 1.25],
  ["tanh(ln(2))", 0.6],
  ["abs(-2)", 2],
  ["min(4, 2, 5, 1, 3)", 1],
  ["max(4, 2, 5)", 5],
  ["max(0,5)", 5],
  ["floor(-1.5)", -2],
  ["mod(-1, 3)", 2],
  ["mod(7, -3)", -2],
  ["mod(-6, 3)", 0],
])("the function in %s gives %d", (text, value) => expectNear(valueOf(text), value));

test.each([
  ["3 − x", 1],
  ["1e–1*x", 0.2],
  ["3 × x ÷ 4", 1.5],
  ["3·x", 6],
  ["x² + x⁻¹", 4.5],
  ["2·10^3", 2000],
  ["x ≤ 2 && x ≥ 2 && x ≠ 3", 1],
  ["cos(π)\u00a0+\u200b x", 1],
])("the pasted formula %s is %d at x = 2", (text, value) => expect(valueOf(text, { x: 2 })).toBe(value));

test.each([
  ["", "empty"],
  ["2x", "write 2*x"],
  ["2(x + 1)", "operator is missing"],
  ["x(1 - x)", '"x" is not a function'],
  ["0,5*x", 'decimal comma in "0,5" at character 2: write 0.5'],
  ["exp(-0,5*x)", "decimal comma"],
  ["max(x, 0,5)", "decimal comma"],
  ["1,000*x", "1000 if it separates thousands"],
  ["1.2.3", "at most one decimal point"],
  ["max(1 2)", "operator is missing"],
  ["sin x", "write sin(x)"],
  ["sin", "without its arguments"],
  ["mod(x)", "mod takes 2 arguments but has 1"],
  ["min(x)", "2 or more arguments"],
  ["exp()", "a value is missing"],
  ["x +", 'missing after "+"'],
  ["(x", 'unclosed "(" at character 1'],
  ["x)", 'unmatched ")" at character 2'],
  ["x ? 1", '"?" without ":"'],
  ["0 < x < 1", "cannot be chained"],
  ["x = 1", '"=="'],
  ["x > 0 and y > 0", '"&&"'],
  ["5%", "0.05"],
  ["0·5", "ambiguous"],
  ["1e999", "too large"],
  ["e^x", "write exp(x)"],
  ["sqr(x)", 'did you mean "sqrt"?'],
  ["pow(x, 2)", "write a^b"],
  ["ifelse(x < 1, 1, 0)", "test ? a : b"],
  ["1 if x < 1 else 0", "test ? a : b"],
  ["np.exp(x)", "without a prefix"],
  ["x.^2", 'write "^" without the dot'],
  ["rain.csv", "{file: NAME}"],
  ["1_000", "write a number as 1000"],
  ["10 days", "no units"],
  ["(1 - x)(1 + x)", "write (...)*(...)"],
  ["X", 'did you mean "x"?'],
  ["foo + bar", /"foo".*"bar" \(the variables here are x, y, t\)/],
  ["x\u0007", "U+0007"],
])("%j is refused with its cause", (text, cause) => {
  expect(() => read(text)).toThrow(FormulaError);
  expect(() => read(text)).toThrow(cause);
});

describe("a formula is data", () => {
  const names = ["constructor", "__proto__", "toString", "this", "true", "null", "Math", "process", "NaN"];

  test.each(names)("%s is an unknown name and an unknown function", (name) => {
    expect(() => read(name)).toThrow(`unknown name "${name}"`);
    expect(() => read(`${name}(1)`)).toThrow(`unknown function "${name}"`);
  });

  test.each(names)("%s can name a constant", (name) => {
    const lookup = (wanted) => (wanted === name ? constant(3) : undefined);
    expect(evaluate(read(`2*${name}`, { lookup }))).toBe(6);
  });

  test.each(["x.y", "x[0]", "'x'", "x; y", "`x`", "x => x", "x // y"])("%s is not a formula", (text) => {
    expect(() => read(text)).toThrow(FormulaError);
  });
});

describe("limits", () => {
  test("20,000 characters are read, and one more is refused", () => {
    const text = `${"x+".repeat(9999)}10`;
    expect(valueOf(text, { x: 1 })).toBe(10_009);
    expect(() => read(`${text}0`)).toThrow("20,000 characters");
  });

  test.each([
    ["brackets", (n) => `${"(".repeat(n)}x${")".repeat(n)}`],
    ["calls", (n) => `${"abs(".repeat(n)}x${")".repeat(n)}`],
    ["powers", (n) => `${"x^".repeat(n)}x`],
    ["signs", (n) => `+${"+".repeat(n)}x`],
    ["choices", (n) => `${"x<0?0:".repeat(n)}x`],
  ])("200 levels of %s are read, and more are refused", (_, nest) => {
    expect(valueOf(nest(200), { x: 1 })).toBe(1);
    for (const levels of [201, 3000]) expect(() => read(nest(levels))).toThrow("200 levels");
  });

  test.each([
    ["d + d", "20,000 characters once"],
    ["sin(d)", "200 levels once"],
  ])("definitions count as written out when each is %s of the last", (text, limit) => {
    let last = read("x");
    expect(() => {
      for (let k = 0; k < 300; k++) last = read(text, { lookup: () => last });
    }).toThrow(limit);
  });
});

test("a term that is switched off reads nothing", () => {
  expect([...reads(read("0*x + y + (1 > 2 ? t : 1)"))]).toEqual(["y"]);
});

test("a hole in an expression is one operand", () => {
  expect(evaluate(expression`${read("x + 1")} * ${-2}^2`, { x: 2 })).toBe(12);
});

test("the nearest name is offered only for a plausible slip", () => {
  const names = ["mortality", "fertility", "a"];
  expect(["mortailty", "Fertilty", "growth", "b"].map((name) => nearestName(name, names))).toEqual([
    "mortality",
    "fertility",
    undefined,
    undefined,
  ]);
});

test("a printed formula reads back to the same values", () => {
  check(
    fc.property(anyFormula, point, (text, at) =>
      expectNear(valueOf(print(read(text)), at), valueOf(text, at)),
    ),
  );
});

test("a mutated formula gives a tree or a FormulaError", () => {
  const piece = fc.oneof(
    fc.constantFrom(..."()+-*/^?:,.<>=!&| e1x−²·π".split(""), "", "**", "min", "1e308", "__0", "_"),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), { minLength: 1, maxLength: 3 });
  check(
    fc.property(anyFormula, edits, point, (clean, changes, at) => {
      const text = changes.reduce((old, [place, cut, added]) => {
        const start = place % (old.length + 1);
        return old.slice(0, start) + added + old.slice(start + cut);
      }, clean);
      try {
        return typeof valueOf(text, at) === "number";
      } catch (error) {
        return error instanceof FormulaError;
      }
    }),
    2000,
  );
});
