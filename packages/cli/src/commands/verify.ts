export declare function verifyCommand(
  models: string[],
  flags: import("./flags.ts").VerifyFlags,
): Promise<number>;
