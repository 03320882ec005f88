import { InputError, SolverError } from "@lotka/model";

/** What a check threw. A fault of the code, unlike one of a scenario, comes with the place where it arose. */
export function describeError(error: unknown): string {
  if (error instanceof SolverError) return [error.message, ...error.warnings].join("\n");
  if (error instanceof InputError) return error.message;
  if (!(error instanceof Error)) return String(error);
  const place = /([\w.-]+:\d+):\d+\)?$/m.exec(error.stack ?? "")?.[1];
  return `${error.name}: ${error.message}${place ? ` (${place})` : ""}`;
}
