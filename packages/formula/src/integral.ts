import { add, constant, multiply, subtract, toTree, zero } from "./build.ts";
import { compile } from "./compile.ts";
import { reads } from "./reads.ts";
import { separate } from "./separate.ts";
import type { Tree } from "./tree.ts";

const maxTerms = 48;

/** The integral of `body` over `variable`. Factors that do not read `variable` move outside. */
export function integral(body: Tree, variable: string, from: Tree | number, to: Tree | number): Tree {
  const bounds = { from: toTree(from), to: toTree(to) };
  const whole = (integrand: Tree): Tree => {
    if (!reads(integrand).has(variable)) return multiply(integrand, subtract(bounds.to, bounds.from));
    const tree: Tree = { kind: "integral", body: integrand, variable, ...bounds };
    return reads(tree).size === 0 ? constant(compile(tree, [])()) : tree;
  };
  const others = [...reads(body)].filter((name) => name !== variable);
  const terms = others.length > 0 ? separate(body, [[variable], others], maxTerms) : undefined;
  if (!terms) return whole(body);
  return terms.reduce((sum, [inner, outer]) => add(sum, multiply(outer, whole(inner))), zero);
}
