import { builtin, comparisons } from "./functions.ts";
import { interpolant } from "./interpolant.ts";
import type { Output } from "./output.ts";
import { quadrature } from "./quadrature.ts";
import { reads } from "./reads.ts";
import { literal, spellChoice, spellOperator, repeatsOperands } from "./spell.ts";
import type { Tree } from "./tree.ts";
import { operands } from "./walk.ts";

export interface Block {
  readonly statements: string;
  /** One JavaScript expression for each root. */
  readonly values: readonly string[];
}

/** Longer expressions get a name, which bounds how deep the generated code nests. */
const maxInlineLength = 400;

type Factory = (captured: readonly unknown[]) => unknown;

const factory = (code: string): Factory => new Function("captured", code) as Factory;
const factories = new Map<string, Factory>();
const mostFactories = 256;

/** Functions from one factory share their optimised code, so a rerun at another resolution starts at full speed. */
function sharedFactory(code: string): Factory {
  const found = factories.get(code) ?? factory(code);
  if (factories.size === mostFactories) factories.clear();
  factories.set(code, found);
  return found;
}

/** Generates JavaScript from interned trees. Every identifier in it is made up here, never taken from a tree. */
export class Program {
  private readonly captured = new Map<unknown, string>();
  private names = 0;

  freshName(): string {
    return `v${this.names++}`;
  }

  /** The name under which generated code sees `value`. */
  capture(value: unknown): string {
    if (!this.captured.has(value)) this.captured.set(value, this.freshName());
    return this.captured.get(value) as string;
  }

  /** Runs the source of a function expression. */
  link<F>(source: string): F {
    const constants = [...this.captured.values()].map((name, index) => `const ${name} = captured[${index}];`);
    const code = `"use strict";\n${constants.join("\n")}\nreturn ${source};`;
    const captured = [...this.captured.keys()];
    // Code that reads arrays is faster when the optimiser may take them for constants.
    const shared = captured.every((value) => typeof value === "function");
    return (shared ? sharedFactory(code) : factory(code))(captured) as F;
  }

  /**
   * Code for `roots`, given the names that `known` has for variables and for subtrees computed elsewhere.
   * What is used twice is computed once, up front; the rest is inlined, so an unused branch costs nothing.
   */
  block(roots: readonly Tree[], known: (tree: Tree) => string | undefined): Block {
    const uses = new Map<Tree, number>();
    const count = (tree: Tree): void => {
      uses.set(tree, (uses.get(tree) ?? 0) + 1);
      if (uses.get(tree) === 1 && known(tree) === undefined) operands(tree).forEach(count);
    };
    roots.forEach(count);

    const statements: string[] = [];
    const named = new Map<Tree, string>();
    const name = (tree: Tree, code = inline(tree)): string => {
      if (tree.kind === "number" || /^\w+$/.test(code)) return code;
      const fresh = this.freshName();
      statements.push(`const ${fresh} = ${code};`);
      named.set(tree, fresh);
      return fresh;
    };
    const inline = (tree: Tree): string => {
      const ready = named.get(tree) ?? known(tree);
      if (ready !== undefined) return ready;
      const code = spell(tree);
      return uses.get(tree) !== 1 || code.length > maxInlineLength ? name(tree, code) : code;
    };
    const spell = (tree: Tree): string => {
      switch (tree.kind) {
        case "number":
          return literal(tree.value);
        case "variable":
          throw new Error(`Generated code has no value for ${tree.name}`);
        case "negate":
          return `(-${inline(tree.operand)})`;
        case "binary": {
          const operand = repeatsOperands(tree) ? name : inline;
          return spellOperator(tree, operand(tree.left), operand(tree.right));
        }
        case "call": {
          const { apply } = builtin(tree.name);
          const callee = tree.name in Math ? `Math.${apply.name}` : this.capture(apply);
          return `${callee}(${tree.args.map(inline).join(", ")})`;
        }
        case "choice": {
          const { test } = tree;
          const direct =
            test.kind === "binary" && comparisons.has(test.operator) && known(test) === undefined;
          const [left, right] = direct ? [name(test.left), name(test.right)] : [name(test), "0"];
          return spellChoice(
            direct ? test.operator : "!=",
            [left, right],
            inline(tree.ifTrue),
            inline(tree.ifFalse),
          );
        }
        case "table":
          return `${this.capture(interpolant(tree.table, tree.derivatives))}(${tree.args.map(inline).join(", ")})`;
        case "integral": {
          const free = [...reads(tree.body)].filter((variable) => variable !== tree.variable);
          const args = [tree.from, tree.to, ...free.map((name) => ({ kind: "variable", name }) as const)];
          return `${this.capture(integrator(tree.body, tree.variable, free))}(${args.map(inline).join(", ")})`;
        }
      }
    };
    const values = roots.map(inline);
    return { statements: statements.join("\n"), values };
  }

  /** Declares `target` as `value`, held to the output's range. `place` gives each variable's code. */
  guard(output: Output, target: string, value: string, place: ReadonlyMap<string, string>): string {
    if (!("tree" in output)) return `const ${target} = ${value};`;
    const names = [...place.keys()];
    const outside = (found: number, ...at: number[]): number =>
      output.outside(found, Object.fromEntries(names.map((name, index) => [name, at[index]])));
    return `let ${target} = ${value};
if (!(${target} >= ${literal(output.min)} && ${target} <= ${literal(output.max)}))
  ${target} = +${this.capture(outside)}(${[target, ...place.values()].join(", ")});`;
  }
}

/** Looks a variable up in `codes`, and knows no other tree. */
export function variableIn(codes: ReadonlyMap<string, string>): (tree: Tree) => string | undefined {
  return (tree) => (tree.kind === "variable" ? codes.get(tree.name) : undefined);
}

/** A function of its own, so that its closure does not slow the loop that calls it. */
function integrator(body: Tree, variable: string, free: readonly string[]): (...args: number[]) => number {
  const program = new Program();
  const parameters = new Map(free.map((name) => [name, program.freshName()]));
  const { statements, values } = program.block(
    [body],
    variableIn(new Map([...parameters, [variable, "at"]])),
  );
  return program.link(`(${["from", "to", ...parameters.values()].join(", ")}) =>
${program.capture(quadrature)}((at) => {\n${statements}\nreturn ${values[0]};\n}, from, to)`);
}
