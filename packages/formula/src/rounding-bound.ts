import { add, call, choice, constant, multiply, origins, zero } from "./build.ts";
import { compile } from "./compile.ts";
import { slope, tableSlope } from "./differentiate.ts";
import { expression } from "./expression.ts";
import { integral } from "./integral.ts";
import type { Tree } from "./tree.ts";
import { memoise } from "./walk.ts";

const ulps = (count: number, tree: Tree): Tree =>
  multiply(constant(count * Number.EPSILON), call("abs", tree));

/**
 * A first-order running bound on the absolute rounding error of `tree` (Higham 2002, section 3.3), for
 * variables good to 4 ulps. It tells a rate that is negative by rounding from one that is negative.
 */
export const roundingBound: (tree: Tree) => Tree = memoise((tree) => {
  switch (tree.kind) {
    case "number": {
      const origin = origins.get(tree);
      const bound = origin ? compile(roundingBound(origin), [])() : NaN;
      return constant(Number.isFinite(bound) ? bound : Number.EPSILON * Math.abs(tree.value));
    }
    case "variable":
      return ulps(4, tree);
    case "negate":
      return roundingBound(tree.operand);
    case "binary":
      return add(throughOperator(tree, roundingBound(tree.left), roundingBound(tree.right)), ulps(1, tree));
    case "call":
      return add(throughCall(tree, tree.args.map(roundingBound)), ulps(2, tree));
    case "choice":
      return choice(tree.test, roundingBound(tree.ifTrue), roundingBound(tree.ifFalse));
    case "table": {
      const largest = tree.table.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      return tree.args.reduce(
        (sum, arg, axis) => expression`${sum} + abs(${tableSlope(tree, axis)}) * ${roundingBound(arg)}`,
        add(ulps(4, constant(largest)), ulps(4, tree)),
      );
    }
    case "integral": {
      const body = expression`${roundingBound(tree.body)} + 1e-13 * abs(${tree.body})`;
      return call("abs", integral(body, tree.variable, tree.from, tree.to));
    }
  }
});

function throughOperator(tree: Extract<Tree, { kind: "binary" }>, du: Tree, dv: Tree): Tree {
  const { left: u, right: v } = tree;
  switch (tree.operator) {
    case "+":
    case "-":
      return add(du, dv);
    case "*":
      return expression`abs(${u}) * ${dv} + abs(${v}) * ${du} + ${du} * ${dv}`;
    case "/":
      // A divisor that has overflowed leaves an exact 0.
      return expression`abs(${v}) > ${Number.MAX_VALUE} ? 0 : (${du} + abs(${tree}) * ${dv}) / abs(${v})`;
    case "^":
      return expression`${u} == 0 ? ${du}^abs(${v}) * (${v} > 0)
        : abs(${tree}) * (abs(${v} / ${u}) * ${du} + abs(log(abs(${u}))) * ${dv})`;
    default:
      return zero;
  }
}

function throughCall(tree: Extract<Tree, { kind: "call" }>, [du, dv]: readonly Tree[]): Tree {
  const [u, v] = tree.args;
  switch (tree.name) {
    case "abs":
      return du;
    case "min":
    case "max":
      return expression`abs(${u} - ${v}) <= ${du} + ${dv} && abs(${u} - ${v}) <= ${Number.MAX_VALUE}
        ? max(${du}, ${dv}) : ${tree} == ${u} ? ${du} : ${dv}`;
    case "mod":
      return expression`${du} + abs(floor(${u} / ${v})) * ${dv}`;
    case "sqrt":
      return expression`${u} > ${du} ? ${du} / ${tree} : sqrt(${du})`;
    default:
      return multiply(call("abs", slope(tree)), du);
  }
}
