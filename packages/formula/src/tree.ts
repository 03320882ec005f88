export type Operator = "+" | "-" | "*" | "/" | "^" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "&&" | "||";

/** Measured data on a full grid: multilinear between its points and constant beyond its ends. */
export interface Table {
  /** Increasing coordinates: one array for a series or profile, two for a map. */
  readonly axes: readonly Float64Array[];
  /** Row-major: the last axis varies fastest. */
  readonly values: Float64Array;
}

/** An immutable formula. Subtrees may be shared, so walk it with a memo. */
export type Tree =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "negate"; readonly operand: Tree }
  | { readonly kind: "binary"; readonly operator: Operator; readonly left: Tree; readonly right: Tree }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Tree[] }
  | { readonly kind: "choice"; readonly test: Tree; readonly ifTrue: Tree; readonly ifFalse: Tree }
  | {
      readonly kind: "table";
      readonly table: Table;
      readonly args: readonly Tree[];
      /** How often it has been differentiated along each axis. */
      readonly derivatives: readonly number[];
    }
  | {
      readonly kind: "integral";
      readonly body: Tree;
      readonly variable: string;
      readonly from: Tree;
      readonly to: Tree;
    };
