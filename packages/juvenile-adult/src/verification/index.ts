import type { Verification } from "@lotka/harness";

export declare const verification: Verification;
