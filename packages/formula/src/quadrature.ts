// Nodes and weights on [0, 1] of two symmetric rules of degree 19 (Abramowitz and Stegun 1964, 25.4 and 25.6).
const gauss = {
  nodes: [0.1488743389816312, 0.4333953941292472, 0.6794095682990244, 0.8650633666889845, 0.9739065285171717],
  weights: [
    0.2955242247147529, 0.2692667193099963, 0.219086362515982, 0.1494513491505806, 0.0666713443086881,
  ],
};
// The last node stands just inside the panel, so that a jump or a pole on its edge does no harm.
const lobatto = {
  nodes: [0.2957581355869394, 0.565235326996205, 0.7844834736631444, 0.9340014304080591, 1 - 2 ** -44],
  weights: [0.2868791247790081, 0.2480481042640283, 0.1871698817803052, 0.1096122732669949, 1 / 55],
  centre: 0.3002175954556907,
};

const firstPanels = 4;
const maxPanels = 1000;
const tolerance = 1e-13;

interface Panel {
  readonly from: number;
  readonly to: number;
  readonly value: number;
  readonly magnitude: number;
  readonly error: number;
}

/**
 * Composite Gauss quadrature that halves its worst panel until the error is 1e-13 of the integral of |f|.
 * The error is the gap to Lobatto's rule, which reaches the edges and so sees a jump anywhere in a panel.
 */
export function quadrature(f: (at: number) => number, from: number, to: number): number {
  if (from === to) return 0;
  const edge = (k: number): number => (k === firstPanels ? to : from + ((to - from) * k) / firstPanels);
  const panels: Panel[] = [];
  for (let k = 0; k < firstPanels; k++) panels.push(measure(f, edge(k), edge(k + 1)));
  for (;;) {
    let [value, magnitude, error, worst] = [0, 0, 0, 0];
    for (let k = 0; k < panels.length; k++) {
      value += panels[k].value;
      magnitude += panels[k].magnitude;
      error += panels[k].error;
      if (panels[k].error > panels[worst].error) worst = k;
    }
    if (!(error > tolerance * magnitude) || panels.length >= maxPanels) return value;
    const { from: low, to: high } = panels[worst];
    panels[worst] = measure(f, low, (low + high) / 2);
    panels.push(measure(f, (low + high) / 2, high));
  }
}

function measure(f: (at: number) => number, from: number, to: number): Panel {
  const middle = (from + to) / 2;
  const half = (to - from) / 2;
  let value = 0;
  let magnitude = 0;
  let check = lobatto.centre * f(middle);
  for (let k = 0; k < gauss.nodes.length; k++) {
    const left = f(middle - half * gauss.nodes[k]);
    const right = f(middle + half * gauss.nodes[k]);
    value += gauss.weights[k] * (left + right);
    magnitude += gauss.weights[k] * (Math.abs(left) + Math.abs(right));
    check += lobatto.weights[k] * (f(middle - half * lobatto.nodes[k]) + f(middle + half * lobatto.nodes[k]));
  }
  const width = Math.abs(half);
  const error = Number.isFinite(check) ? Math.abs(value - check) : magnitude;
  // A panel a few ulps wide has nothing left to resolve.
  const resolved = width < 2 ** -50 * Math.abs(middle);
  return { from, to, value: half * value, magnitude: width * magnitude, error: resolved ? 0 : width * error };
}
