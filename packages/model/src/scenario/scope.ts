import {
  constant,
  evaluate,
  FormulaError,
  interpolate,
  parse,
  reads,
  reservedNames,
  variable,
  type Tree,
} from "@lotka/formula";
import { InputError, type Fault } from "../errors.ts";
import { describeValue, isMapping, type ScenarioData } from "./data.ts";
import { tableReference, type TableReader, type UsedTable } from "./tables.ts";

export const MOST_FAULTS = 100;
const LONGEST_CHAIN = 200;

/** Thrown for a formula that uses a faulty name: that fault is reported once, where the name is declared. */
export class AlreadyReported extends Error {}

interface Entry {
  readonly section: "constants" | "definitions";
  readonly source: unknown;
  used?: boolean;
  state: "waiting" | "open" | "failed" | Tree;
}

/** The constants and definitions of one scenario, in which its formulas are read. */
export class Scope {
  readonly faults: Fault[] = [];
  readonly tables: UsedTable[] = [];
  readonly #entries = new Map<string, Entry>();
  readonly #open: string[] = [];
  readonly #variables: readonly string[];
  readonly #readTable?: TableReader;

  constructor(data: ScenarioData, variables: readonly string[], readTable?: TableReader) {
    this.#variables = variables;
    this.#readTable = readTable;
    for (const section of ["constants", "definitions"] as const) {
      const entries = data[section];
      if (!isMapping(entries)) continue;
      for (const [name, source] of Object.entries(entries)) this.#declare(section, name, source);
    }
    for (const [name, entry] of this.#entries) this.#resolve(name, entry);
  }

  /** The keys of the constants and definitions that no formula has read. */
  get unused(): string[] {
    return [...this.#entries].flatMap(([name, { section, used }]) => (used ? [] : `${section}.${name}`));
  }

  /** The tree of a number, formula or table reference that may read `variables`. */
  read(source: unknown, variables: readonly string[]): Tree {
    if (typeof source === "number") {
      if (!Number.isFinite(source)) throw new InputError(`must be finite, not ${source}`);
      return constant(source);
    }
    if (isMapping(source) && variables.length > 0) return this.#measured(source, variables);
    if (typeof source !== "string") {
      throw new InputError(`must be a number or a formula, not ${describeValue(source)}`);
    }
    const allowed =
      variables.length > 0
        ? `this key may read only ${variables.join(", ")}`
        : "this key may read only constants";
    const lookup = (name: string): Tree | undefined => {
      if (this.#variables.includes(name)) {
        if (variables.includes(name)) return variable(name);
        throw new InputError(`the variable ${name} is not allowed here: ${allowed}`);
      }
      const tree = this.#lookup(name);
      const stranger = tree && [...reads(tree)].find((read) => !variables.includes(read));
      if (stranger)
        throw new InputError(`the definition ${name} reads the variable ${stranger}, but ${allowed}`);
      return tree;
    };
    try {
      // A search through every name is worth its time only for a fault that will be shown.
      const entries = this.faults.length < MOST_FAULTS ? this.#entries : new Map<string, Entry>();
      return parse(source, {
        variables,
        lookup,
        get names() {
          return [...entries.keys()];
        },
      });
    } catch (error) {
      throw error instanceof FormulaError ? new InputError(error.message) : error;
    }
  }

  /** The value of a number or a formula of constants. */
  number(source: unknown): number {
    return evaluate(this.#finite(source));
  }

  #finite(source: unknown): Tree {
    const tree = this.read(source, []);
    if (Number.isFinite(evaluate(tree))) return tree;
    throw new InputError(`must be finite, but ${describeValue(source)} is not`);
  }

  #measured(source: Record<string, unknown>, variables: readonly string[]): Tree {
    const reference = tableReference(source, variables);
    if (!this.#readTable) throw new InputError("measured data cannot be read here");
    const table = this.#readTable(reference);
    this.tables.push({ reference, table });
    return interpolate(table, reference.over.map(variable));
  }

  #declare(section: Entry["section"], name: string, source: unknown): void {
    let message: string | undefined;
    if (/^\w+\(.*\)$/.test(name))
      message = "a definition takes no arguments; it reads the model's variables directly";
    else if (/[:=]/.test(name)) message = 'write "name: value", with a colon and a space after it';
    else if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name))
      message = "a name has letters, digits and _, and starts with a letter";
    else if (this.#variables.includes(name))
      message = `${name} is a variable of this model; choose another name`;
    else if (reservedNames.has(name)) message = `${name} is a built-in name; choose another`;
    else if (this.#entries.has(name)) message = `${name} is also a constant; choose another name`;
    if (message) this.faults.push({ key: `${section}.${name}`, message });
    else this.#entries.set(name, { section, source, state: "waiting" });
  }

  #lookup(name: string): Tree | undefined {
    const entry = this.#entries.get(name);
    if (!entry) return undefined;
    entry.used = true;
    if (entry.state === "open") {
      const cycle = [...this.#open.slice(this.#open.indexOf(name)), name];
      throw new InputError(`is defined through itself: ${cycle.join(" -> ")}`);
    }
    if (this.#open.length > LONGEST_CHAIN) {
      throw new InputError(`definitions are nested past the limit of ${LONGEST_CHAIN} levels deep`);
    }
    this.#resolve(name, entry);
    if (typeof entry.state === "string") throw new AlreadyReported();
    return entry.state;
  }

  #resolve(name: string, entry: Entry): void {
    if (entry.state !== "waiting") return;
    entry.state = "open";
    this.#open.push(name);
    try {
      entry.state =
        entry.section === "constants" ? this.#finite(entry.source) : this.read(entry.source, this.#variables);
    } catch (error) {
      entry.state = "failed";
      this.report(error, `${entry.section}.${name}`);
    } finally {
      this.#open.pop();
    }
  }

  /** Files the faults of an error under `key`. */
  report(error: unknown, key: string): void {
    if (error instanceof InputError)
      for (const fault of error.faults) this.faults.push({ ...fault, key: fault.key || key });
    else if (!(error instanceof AlreadyReported)) throw error;
  }
}
