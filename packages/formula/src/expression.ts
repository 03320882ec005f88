import { assemble } from "./assemble.ts";
import { constant, toTree, variable } from "./build.ts";
import { checkSyntax } from "./check-syntax.ts";
import { tokenise } from "./tokenise.ts";
import type { Tree } from "./tree.ts";

/** A formula in our own code: expression`${u} * (1 - x)`. Every name but `pi` is a variable. */
export function expression(strings: TemplateStringsArray, ...holes: readonly (Tree | number)[]): Tree {
  const tokens = tokenise(strings.reduce((text, next, index) => `${text} __${index - 1} ${next}`));
  checkSyntax(tokens);
  return assemble(tokens, (index) => {
    const name = tokens[index].text;
    if (name.startsWith("__")) return toTree(holes[Number(name.slice(2))]);
    return name === "pi" ? constant(Math.PI) : variable(name);
  });
}
