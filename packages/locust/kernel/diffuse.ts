export const TILES: usize = 4;

/**
 * Diffuses `width` parallel lines of `count` cells, in place. The lines are neighbours in memory, and the
 * cells of one lie `stride` bytes apart. `band` holds its reach K and then the weights w_0..w_K:
 *
 *     u_p <- w_0 u_p + sum over k of w_k (u_{p-k} + u_{p+k}),   with u mirrored in the walls
 *
 * The lines are copied into tiles of eight, which stay in the cache. Several are filled at once, because
 * memory is far quicker to read in runs than with a stride. K <= count.
 */
export function diffuse(
  lines: usize,
  width: usize,
  count: usize,
  stride: usize,
  band: usize,
  tile: usize,
): void {
  const reach = <usize>load<f64>(band);
  const tileBytes = (count + 2 * reach + 1) << 6;
  for (let group: usize = 0; group < width; group += 8 * TILES) {
    const bytes = min<usize>(8 * TILES, width - group) << 3;
    const start = lines + (group << 3);
    for (let p: usize = 0; p < count; p++) {
      for (let i: usize = 0, to = tile + ((reach + p) << 6); i < bytes; i += 64, to += tileBytes)
        copyEight(to, start + p * stride + i);
    }
    for (let i: usize = 0, first = tile + (reach << 6); i < bytes; i += 64, first += tileBytes) {
      const end = first + (count << 6);
      for (let k: usize = 0; k < reach << 6; k += 64) {
        copyEight(first - 64 - k, first + k);
        copyEight(end + k, end - 64 - k);
      }
      convolve(start + i, min<usize>(64, bytes - i) >> 3, count, stride, band + 8, reach, first);
    }
  }
}

function copyEight(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
  v128.store(to, v128.load(from, 32), 32);
  v128.store(to, v128.load(from, 48), 48);
}

function convolve(
  start: usize,
  lines: usize,
  count: usize,
  stride: usize,
  weights: usize,
  reach: usize,
  first: usize,
): void {
  for (let p: usize = 0; p < count; p++) {
    const centre = first + (p << 6);
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    // From the outside in, so that the small terms are not lost to rounding.
    let left = centre - (reach << 6);
    let right = centre + (reach << 6);
    for (let weight = weights + (reach << 3); weight !== weights; weight -= 8) {
      const w = v128.load64_splat(weight);
      a = f64x2.add(a, f64x2.mul(w, f64x2.add(v128.load(left), v128.load(right))));
      b = f64x2.add(b, f64x2.mul(w, f64x2.add(v128.load(left, 16), v128.load(right, 16))));
      c = f64x2.add(c, f64x2.mul(w, f64x2.add(v128.load(left, 32), v128.load(right, 32))));
      d = f64x2.add(d, f64x2.mul(w, f64x2.add(v128.load(left, 48), v128.load(right, 48))));
      left += 64;
      right -= 64;
    }
    const w = v128.load64_splat(weights);
    // A part of a tile goes through a spare row, since the cells past it belong to other lines.
    const cell = start + p * stride;
    const target = lines === 8 ? cell : first + ((count + reach) << 6);
    v128.store(target, f64x2.add(a, f64x2.mul(w, v128.load(centre))));
    v128.store(target, f64x2.add(b, f64x2.mul(w, v128.load(centre, 16))), 16);
    v128.store(target, f64x2.add(c, f64x2.mul(w, v128.load(centre, 32))), 32);
    v128.store(target, f64x2.add(d, f64x2.mul(w, v128.load(centre, 48))), 48);
    if (lines < 8) for (let i: usize = 0; i < lines << 3; i += 8) store<f64>(cell + i, load<f64>(target + i));
  }
}
