/** The options that most commands share. A command takes its argument and flags, and returns its exit code. */
export interface Flags {
  readonly set?: string[];
  readonly out?: string;
  readonly json?: boolean;
}

export interface RunFlags extends Flags {
  readonly tolerance?: number;
  readonly maxSeconds?: number;
  readonly estimate: boolean;
  readonly threads?: number;
}

export interface ConvergeFlags extends Flags {
  readonly refine?: string[];
  readonly levels?: number;
  readonly command?: string;
  readonly sizes?: number[];
  readonly expect?: number;
  readonly timeout?: number;
}

export interface OrderFlags extends Flags {
  readonly expect?: number;
  readonly dimension?: number;
}

export interface SweepFlags extends Flags {
  readonly vary: string[];
  readonly run?: boolean;
  readonly estimate: boolean;
  readonly threads?: number;
  readonly shard?: string;
}

export interface VerifyFlags extends Flags {
  readonly seed?: number;
  readonly only?: string[];
  readonly threads?: number;
}
