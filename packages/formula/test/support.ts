import fc from "fast-check";
import { expect } from "vitest";
import { evaluate, parse } from "../src/index.ts";

export const variables = ["x", "y", "t"];
export const read = (text, scope = {}) => parse(text, { variables, ...scope });
export const valueOf = (text, values = {}) => evaluate(read(text), values);

export function expectNear(actual, expected, tolerance = 1e-12) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * Math.max(1, Math.abs(expected)));
}

export const check = (property, numRuns = 200) => fc.assert(property, { seed: 1925, numRuns });

// Sevenths and the like, so that no point sits on a kink or jump of a formula.
const coordinate = (parts) => fc.integer({ min: -20, max: 20 }).map((k) => (k + Math.SQRT1_2) / parts);
export const point = fc.record({ x: coordinate(11), y: coordinate(13), t: coordinate(17) });

const smooth = [
  (u, v) => `(${u} + ${v})`,
  (u, v) => `(${u} - ${v})`,
  (u, v) => `(${u} * ${v})`,
  (u, v) => `(${u} / (2 + sin(${v})))`,
  (u, v) => `((2 + cos(${u}))^tanh(${v}))`,
  (u) => `(-${u})`,
  (u) => `(${u}^2)`,
  (u) => `((1 + ${u}^2)^-1.5)`,
  (u, v) => `exp(atan(${u}) - atan(${v}))`,
  (u) => `log(1 + ${u}^2)`,
  (u) => `sqrt(1 + ${u}^2)`,
];
const rough = [
  (u, v) => `min(${u}, ${v})`,
  (u, v) => `max(${u}, ${v}, 0.25)`,
  (u) => `abs(${u})`,
  (u) => `(floor(y) + mod(x, 0.7) * ${u})`,
  (u, v) => `(x < 0.3 ? ${u} : ${v})`,
  (u, v) => `(y >= 0 && t != 1 ? ${u} : ${v})`,
  (u, v) => `(t > 0 || x <= y ? ${u} : ${v})`,
];

function formulas(forms, depth) {
  const leaf = fc.constantFrom("x", "y", "t", "x", "y", "t", "0", "1", "2", "0.3");
  if (depth === 0) return leaf;
  const inner = formulas(forms, depth - 1);
  const node = fc.tuple(fc.constantFrom(...forms), inner, inner).map(([form, u, v]) => form(u, v));
  return fc.oneof({ arbitrary: node, weight: 5 }, leaf);
}

/** Formulas that are finite everywhere. */
export const smoothFormula = formulas(smooth, 3);
export const anyFormula = formulas([...smooth, ...rough], 4);
