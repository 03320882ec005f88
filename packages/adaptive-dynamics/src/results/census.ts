/** The population at one time, by trait node. */
export interface Census {
  /** ln of the density summed over age. */
  readonly logTotals: Float64Array;
  readonly meanAges: Float64Array;
  /** Per unit of age. Only `fitted` knows it by trait. */
  readonly growthRates: Float64Array;
}

export function emptyCensus(nodes: number): Census {
  const zeros = (): Float64Array => new Float64Array(nodes);
  return { logTotals: zeros(), meanAges: zeros(), growthRates: zeros() };
}

export function largest(values: Float64Array): number {
  let top = -Infinity;
  for (let k = 0; k < values.length; k++) top = Math.max(top, values[k]);
  return top;
}

/** The nodes of the cells in which the density reaches exp(-depth) of its largest nodal value. */
export function populatedNodes(logTotals: Float64Array, depth: number): number[] {
  const floor = largest(logTotals) - depth;
  const high = (k: number): boolean => k >= 0 && k < logTotals.length && logTotals[k] >= floor;
  return [...logTotals.keys()].filter((k) => high(k - 1) || high(k) || high(k + 1));
}
