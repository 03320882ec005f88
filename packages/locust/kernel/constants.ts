// The addresses of numbers. V8 rebuilds a constant vector in every turn of a loop, but keeps one that comes from
// memory in a register.
export const ZERO = memory.data<f64>([0]);
export const SIXTH = memory.data<f64>([1.0 / 6.0]);
export const HALF = memory.data<f64>([0.5]);
/** Smaller densities become 0, which keeps the slow subnormal numbers out of Gaussian tails. */
export const NEGLIGIBLE = memory.data<f64>([1e-290]);
