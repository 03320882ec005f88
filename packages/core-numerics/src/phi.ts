/** (exp(z) - 1)/z, the mean of exp over [0, z], without cancellation near 0. */
export function phi(z: number): number {
  return z === 0 ? 1 : z === Infinity ? z : Math.expm1(z) / z;
}
