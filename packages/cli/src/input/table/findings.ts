import { InputError, type Fault } from "@lotka/model";
import { basename } from "node:path";

const MOST_FAULTS = 20;

/** The faults and warnings of one table, gathered so that they are reported together. */
export class Findings {
  readonly warnings: string[] = [];
  readonly #faults: Fault[] = [];
  readonly #file: string;

  constructor(file: string) {
    this.#file = file;
  }

  warn(message: string): void {
    this.warnings.push(`${basename(this.#file)}: ${message}.`);
  }

  /** Notes a fault and lets reading go on, up to a screenful. */
  fault(line: number | undefined, message: string): void {
    if (this.#faults.length === MOST_FAULTS) this.refuse(line, "more faults follow from here on");
    this.#faults.push({ file: this.#file, line, message });
  }

  refuse(line: number | undefined, message: string): never {
    throw new InputError([...this.#faults, { file: this.#file, line, message }]);
  }

  /** Throws if any fault was noted. */
  settle(): void {
    if (this.#faults.length > 0) throw new InputError(this.#faults);
  }
}

/** "line 4", or "lines 4, 7, 9 and 12 more". */
export function listLines(lines: readonly number[]): string {
  const rest = lines.length > 5 ? ` and ${lines.length - 5} more` : "";
  return `${lines.length > 1 ? "lines" : "line"} ${lines.slice(0, 5).join(", ")}${rest}`;
}
