import type { Ratio } from "@lotka/harness/timing/document";
import { NONE, number } from "../page/numbers.ts";

export function targetOf({ atLeast, atMost }: Ratio): string {
  const limits = [
    atLeast !== undefined && `≥ ${number(atLeast)}`,
    atMost !== undefined && `≤ ${number(atMost)}`,
  ];
  return limits.filter(Boolean).join(", ") || NONE;
}

/** A measured ratio without a target has none. */
export function outcomeOf({ value, met }: Ratio): "met" | "missed" | "not measured" | undefined {
  if (value === null) return "not measured";
  return met === undefined ? undefined : met ? "met" : "missed";
}
