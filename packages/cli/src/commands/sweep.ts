export declare function sweepCommand(file: string, flags: import("./flags.ts").SweepFlags): Promise<number>;
