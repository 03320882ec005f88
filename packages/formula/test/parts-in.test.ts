import { expect, test } from "vitest";
import { expression, partsIn, print } from "../src/index.ts";

test("the parts in a variable are the largest subtrees that read it alone, each listed once", () => {
  const parts = partsIn([expression`a*sin(2*t) + exp(a*t)`, expression`x/sin(2*t)`, expression`a`], ["t"]);
  expect(parts.map((part) => print(part))).toEqual([print(expression`sin(2*t)`), "t"]);
});
