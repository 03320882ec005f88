import { InputError, type ScenarioData } from "@lotka/model";

export interface Origin {
  readonly file: string;
  lineOf(key: string): number | undefined;
}

const origins = new WeakMap<ScenarioData, Origin>();

export function rememberOrigin(data: ScenarioData, origin: Origin): void {
  origins.set(data, origin);
}

/** An InputError with the file and line that `data` was read from; any other error as it is. */
export function locateFaults(error: unknown, data: ScenarioData): unknown {
  const origin = origins.get(data);
  if (!origin || !(error instanceof InputError)) return error;
  return new InputError(
    error.faults.map((fault) =>
      fault.file
        ? fault
        : { ...fault, file: origin.file, line: fault.key ? origin.lineOf(fault.key) : undefined },
    ),
  );
}
