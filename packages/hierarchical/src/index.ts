export declare const model: import("@lotka/model").Model;
