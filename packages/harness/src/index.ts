export type * from "./verification.ts";
