import type { Claim, Note } from "@lotka/harness";
export const claims: readonly Claim[] = [];
export const notes: readonly Note[] = [];
