/** A mistake of a kind that really happens, planted in a temporary copy of the source. `verify` must catch it. */
export interface PlantedFault {
  readonly name: string;
  /** Relative to the root of the checkout. */
  readonly file: string;
  /** Text that stands exactly once in that file, and what takes its place. */
  readonly find: string;
  readonly replace: string;
}
