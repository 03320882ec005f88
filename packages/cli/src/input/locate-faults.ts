import { InputError, type Fault, type ScenarioData } from "@lotka/model";

export interface Origin {
  readonly file: string;
  lineOf(key: string): number | undefined;
  /** The keys whose values came from overrides, and so from no line. */
  readonly set?: readonly string[];
}

/** A file had faults, such as a duplicated key, that still leave `data` fit to be checked for more. */
export class PartlyReadError extends InputError {
  readonly data: ScenarioData;

  constructor(faults: readonly Fault[], data: ScenarioData) {
    super(faults);
    this.data = data;
  }
}

const origins = new WeakMap<ScenarioData, Origin>();

export function rememberOrigin(data: ScenarioData, origin: Origin): void {
  origins.set(data, origin);
}

/** An InputError with the file and line that `data` was read from; any other error as it is. */
export function locateFaults(error: unknown, data: ScenarioData): unknown {
  const origin = origins.get(data);
  if (!origin || !(error instanceof InputError)) return error;
  return inFileOrder(
    error.faults.map((fault) => locate(fault, origin)),
    origin.file,
  );
}

/** A PartlyReadError together with what `check` finds in the rest of its file; any other error as it is. */
export async function withRemainingFaults(
  error: unknown,
  check: (data: ScenarioData) => Promise<unknown>,
): Promise<unknown> {
  if (!(error instanceof PartlyReadError)) return error;
  const more = await check(error.data).then(
    () => [],
    (found: unknown) => (found instanceof InputError ? found.faults : []),
  );
  // What was read of a value that a comma cut in two is not worth a second message.
  const fresh = more.filter(
    ({ key }) => !error.faults.some((known) => known.key === key && !known.message.startsWith("duplicated")),
  );
  return inFileOrder([...error.faults, ...fresh], error.faults[0].file);
}

function locate(fault: Fault, { file, lineOf, set = [] }: Origin): Fault {
  const { key } = fault;
  if (fault.file === file || (fault.file && (fault.line || !key))) return fault;
  // A table's fault with no line of its own, such as a missing file, points at the key that names the table.
  const message = fault.file ? `${fault.file}: ${fault.message}` : fault.message;
  if (!key) return { file, message };
  const line = lineOf(key);
  const overridden = set.some(
    (given) => `${key}.`.startsWith(`${given}.`) || (!line && given.startsWith(`${key}.`)),
  );
  return overridden ? { file, key, message: `${message} (from --set)` } : { file, line, key, message };
}

function inFileOrder(faults: readonly Fault[], file: string | undefined): InputError {
  const rank = (fault: Fault): number => (fault.file === file && fault.line) || Number.MAX_VALUE;
  return new InputError(faults.toSorted((a, b) => rank(a) - rank(b)));
}
