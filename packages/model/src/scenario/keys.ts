import { evaluate, reads } from "@lotka/formula";
import { z } from "zod";
import { brief } from "../brief.ts";
import { InputError } from "../errors.ts";
import { describeValue } from "./data.ts";
import { Formula } from "./formula.ts";
import { describeRange, inRange, type Range } from "./range.ts";
import type { Scope } from "./scope.ts";

// zod hands no context to a transform, so a check lends its scope here for one synchronous parse.
let current: Scope | undefined;

export function inScope<T>(scope: Scope, parse: () => T): T {
  current = scope;
  try {
    return parse();
  } finally {
    current = undefined;
  }
}

/** A key whose value is read in the scenario's scope. `meta` is what the JSON Schema says of it. */
function scopedKey<T>(
  meta: Record<string, unknown>,
  read: (source: unknown, scope: Scope) => T,
): z.ZodType<T> {
  return z
    .unknown()
    .transform((source, context) => {
      if (!current) throw new Error("A scenario schema is applied through checkScenario.");
      try {
        if (source === undefined) throw new InputError("is required");
        return read(source, current);
      } catch (error) {
        context.issues.push({ code: "custom", input: source, params: { error } });
        return z.NEVER;
      }
    })
    .meta(meta);
}

const SCALAR = { anyOf: [{ type: "number" }, { type: "string" }] };
const TABLE = {
  type: "object",
  properties: {
    file: { type: "string" },
    column: { type: "string" },
    over: {
      anyOf: [{ type: "string" }, { type: "array", items: { type: "string" }, minItems: 1, maxItems: 2 }],
    },
  },
  required: ["file"],
  additionalProperties: false,
};
const FORMULA = { anyOf: [...SCALAR.anyOf, TABLE] };

function sentence(...parts: string[]): string {
  return `${parts.filter(Boolean).join("; ")}.`;
}

/** A formula in `variables`, or measured data. Give it a default with `.prefault(value)`. */
export function formulaKey(
  description: string,
  variables: readonly string[],
  range: Range = {},
): z.ZodType<Formula> {
  const text = sentence(description, `a formula in ${variables.join(", ")}`, describeRange(range));
  return scopedKey({ description: text, ...FORMULA }, (source, scope) => {
    const formula = new Formula(scope.read(source, variables), range);
    if (reads(formula.tree).size === 0) {
      const value = evaluate(formula.tree);
      if (!inRange(value, range)) formula.outside(value, {});
    }
    return formula;
  });
}

function numberIn(range: Range, source: unknown, scope: Scope): number {
  const value = scope.number(source);
  return inRange(value, range) ? value : new Formula(scope.read(source, []), range).outside(value, {});
}

/** A number, or a formula of the constants. Give it a default with `.prefault(value)`. */
export function numberKey(description: string, range: Range = {}): z.ZodType<number> {
  const text = sentence(description, describeRange(range));
  return scopedKey({ description: text, ...SCALAR }, (source, scope) => numberIn(range, source, scope));
}

/** A whole number of at least `minimum`. */
export function countKey(description: string, minimum: number): z.ZodType<number> {
  const text = sentence(description, `a whole number of at least ${minimum}`);
  return scopedKey({ description: text, ...SCALAR }, (source, scope) => {
    const value = numberIn({ atLeast: minimum }, source, scope);
    const whole = Math.round(value);
    if (Math.abs(value - whole) > 1e-12 * whole) throw new InputError(`must be a whole number, not ${value}`);
    return whole;
  });
}

/** `[from, to]` with from < to, both in `range`. */
export function intervalKey(description: string, range: Range = {}): z.ZodType<readonly [number, number]> {
  const text = sentence(description, "[from, to]", describeRange(range));
  return scopedKey(
    { description: text, type: "array", items: SCALAR, minItems: 2, maxItems: 2 },
    (source, scope) => {
      if (!Array.isArray(source) || source.length !== 2) {
        throw new InputError(`must be a list of two numbers, [from, to], not ${describeValue(source)}`);
      }
      const [from, to] = source.map((end) => numberIn(range, end, scope));
      if (!(from < to))
        throw new InputError(`must go from low to high, not from ${brief(from)} to ${brief(to)}`);
      if (!Number.isFinite(to - from))
        throw new InputError("is too wide for its length to be a finite number");
      return [from, to] as const;
    },
  );
}

type Choice<Name extends string> = z.ZodDefault<z.ZodEnum<{ [K in Name]: K }>>;

/** One of `names`; the first is the default. */
export function choiceKey<const Name extends string>(
  description: string,
  names: readonly [Name, ...Name[]],
): Choice<Name> {
  const choice = z.enum(names as readonly string[]).default(names[0]);
  return choice.describe(sentence(description)) as unknown as Choice<Name>;
}

const named = (description: string, value: object): z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>> =>
  z
    .record(z.string(), z.unknown().meta({ ...value }))
    .describe(description)
    .optional();

/**
 * The keys of every scenario, to spread into a model's `z.strictObject`.
 * `step` says what the model does with `time.step`; the first scheme is the default.
 */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- zod's inferred type is the contract
export function commonKeys<const Scheme extends string>(model: {
  name: string;
  schemes: readonly [Scheme, ...Scheme[]];
  step: string;
}) {
  return {
    format: z.literal(1).default(1).describe("The version of the scenario format."),
    model: z.literal(model.name).describe("The model."),
    title: z.union([z.string(), z.number()]).optional().describe("A heading for the results."),
    scheme: choiceKey("The numerical scheme", model.schemes),
    constants: named("Named numbers.", SCALAR),
    definitions: named("Named formulas or measured data.", FORMULA),
    time: z.strictObject({
      end: numberKey("The end time", { above: 0 }),
      step: numberKey(model.step, { above: 0 }).optional(),
      save: numberKey("The interval between reported times", { above: 0 }).optional(),
    }),
  };
}
