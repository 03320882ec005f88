export declare function convergeCommand(
  file: string | undefined,
  flags: import("./flags.ts").ConvergeFlags,
): Promise<number>;
