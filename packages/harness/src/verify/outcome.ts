import type { Check } from "../results.ts";

/** What running one check finds: all of its record but who ran it, and for how long. It passes without a `failure`. */
export type Outcome<C extends Check = Check> = C extends Check
  ? Omit<C, "model" | "passed" | "seconds" | "command">
  : never;
