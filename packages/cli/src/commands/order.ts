export declare function orderCommand(table: string, flags: import("./flags.ts").OrderFlags): Promise<number>;
