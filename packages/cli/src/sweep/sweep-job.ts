export declare function sweepJob(input: unknown): Promise<unknown>;
