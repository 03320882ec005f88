export type * from "./verification.ts";
export type * from "./results.ts";
