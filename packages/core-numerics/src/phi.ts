/** (exp(z) - 1)/z, the mean of exp over [0, z], without cancellation near 0. */
export function phi(z: number): number {
  // For the small exponents of one time step, the series is exact to rounding and several times quicker.
  if (z < 1 / 16 && z > -1 / 16) {
    const square = z * z;
    const even = square * (1 / 6 + square * (1 / 120 + square * (1 / 5040 + square * (1 / 362880))));
    return 1 + (even + z * (1 / 2 + square * (1 / 24 + square * (1 / 720 + square * (1 / 40320)))));
  }
  return z === Infinity ? z : Math.expm1(z) / z;
}
