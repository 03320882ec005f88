export interface Complex {
  readonly re: number;
  readonly im: number;
}

export function complex(re: number, im: number = 0): Complex {
  return { re, im };
}

export function add(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function subtract(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function multiply(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** Scales by the divisor's larger part first, so that its square neither overflows nor underflows. */
export function divide(a: Complex, b: Complex): Complex {
  const size = Math.max(Math.abs(b.re), Math.abs(b.im));
  const re = b.re / size;
  const im = b.im / size;
  const norm = (re * re + im * im) * size;
  return { re: (a.re * re + a.im * im) / norm, im: (a.im * re - a.re * im) / norm };
}

export function scale(a: Complex, factor: number): Complex {
  return { re: a.re * factor, im: a.im * factor };
}

export function exp({ re, im }: Complex): Complex {
  const size = Math.exp(re);
  return { re: size * Math.cos(im), im: size * Math.sin(im) };
}

/** exp(z) - 1, without cancellation near 0. */
export function expm1({ re, im }: Complex): Complex {
  return { re: Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2, im: Math.exp(re) * Math.sin(im) };
}

export function abs({ re, im }: Complex): number {
  return Math.hypot(re, im);
}
