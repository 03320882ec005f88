export declare const verification: import("@lotka/harness").Verification;
