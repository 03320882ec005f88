/** One thing wrong with the input. */
export interface Fault {
  /** The cause, and what to change where that is known. */
  readonly message: string;
  /** The dotted scenario key at fault. */
  readonly key?: string;
  readonly file?: string;
  readonly line?: number;
}

export function describeFault({ file, line, key, message }: Fault): string {
  const place = file === undefined || line === undefined ? file : `${file}:${line}`;
  return [place, key, message].filter(Boolean).join(": ");
}

/** The input cannot be used as given. The command exits with 2. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly faults: readonly Fault[];

  constructor(faults: string | Fault | readonly Fault[]) {
    const list = typeof faults === "string" ? [{ message: faults }] : [faults].flat();
    super(list.map(describeFault).join("\n"));
    this.faults = list;
  }
}

/** The input is valid, but the solver cannot go on. The message says what to try. The command exits with 1. */
export class SolverError extends Error {
  override readonly name: string = "SolverError";
  /** What the run had warned of before it failed: often the cause. */
  warnings: readonly string[] = [];
}
