/** Where a run stands. Its rates share one clock. */
export interface Clock {
  readonly step: number;
  readonly end: number;
  /** The steps taken so far. */
  level: number;
}
