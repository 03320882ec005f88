export declare function verifyJob(input: unknown): Promise<unknown>;
