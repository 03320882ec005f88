import { ERROR_WEIGHTS, PARTIAL_WEIGHTS, POINTS, SIZE, WEIGHTS } from "./lobatto-kronrod.ts";

type Integrand = (position: number, parameter: number) => number;

export interface Span {
  readonly from: number;
  readonly to: number;
  readonly cells: number;
  /** The error allowed in a piece, relative to a cell's largest integral. */
  readonly tolerance: number;
  /** Whether an integrand may jump, and so have a pulse that leaves no trace at points beside it. */
  readonly abrupt: boolean;
}

/** An abrupt integrand is sampled on at least this many pieces, whatever the cells. */
const SEARCH_PIECES = 256;
const MOST_HALVINGS = 28;
/** Bounds the work on a function that is rough everywhere. */
const MOST_PIECES = 2000;
/** A jump or two take fewer pieces than this, so a cell that needs more may be chasing round-off. */
const MANY_PIECES = 128;
/** The rule's error for an exponential is about (e-folds/FOLD_SCALE)^10. */
const FOLD_SCALE = 20;
const NEGLIGIBLE = -30;

function doubled(values: Float64Array): Float64Array {
  const longer = new Float64Array(2 * values.length);
  longer.set(values);
  return longer;
}

/**
 * Points for integrals of source(a) exp(-rate a - INT decay) over equal cells. A cell is halved around jumps,
 * kinks and steep decay, so these may lie anywhere. One mesh is rebuilt for each value of the parameter.
 */
export class DecayMesh {
  /** The points of cell j are those from `starts[j]` up to `starts[j + 1]`. */
  readonly starts: Int32Array;
  count = 0;
  points: Float64Array = new Float64Array(16 * SIZE);
  weights: Float64Array = new Float64Array(16 * SIZE);
  sources: Float64Array = new Float64Array(16 * SIZE);
  /** The integral of the decay up to each point. */
  decayed: Float64Array = new Float64Array(16 * SIZE);
  evaluations = 0;
  readonly #source: Integrand;
  readonly #decay: Integrand | undefined;
  readonly #from: number;
  readonly #width: number;
  readonly #inset: number;
  readonly #tolerance: number;
  readonly #mostFolds: number;
  readonly #parts: number;
  readonly #decays = new Float64Array(SIZE);
  #parameter = 0;
  #rate = 0;
  #largestSource = 0;
  #lookedAhead = false;

  constructor(span: Span, source: Integrand, decay?: Integrand) {
    this.starts = new Int32Array(span.cells + 1);
    this.#source = source;
    this.#decay = decay;
    this.#from = span.from;
    this.#width = (span.to - span.from) / span.cells;
    this.#inset = 1e-14 * Math.max(Math.abs(span.from), Math.abs(span.to));
    this.#tolerance = span.tolerance;
    this.#mostFolds = FOLD_SCALE * span.tolerance ** 0.1;
    this.#parts = span.abrupt ? Math.ceil(SEARCH_PIECES / span.cells) : 1;
  }

  build(parameter: number = 0, rate: number = 0): this {
    this.#parameter = parameter;
    this.#rate = rate;
    this.#largestSource = 0;
    this.#lookedAhead = false;
    this.count = 0;
    for (let cell = 0; cell + 1 < this.starts.length; cell++) {
      for (let part = 0; part < this.#parts; part++) {
        const from = this.#from + (cell + part / this.#parts) * this.#width;
        this.#addPiece(cell, from, this.#width / this.#parts, 0);
      }
      this.starts[cell + 1] = this.count;
    }
    return this;
  }

  /** Whether the mesh also serves another rate than the one it was built for. */
  resolves(rate: number): boolean {
    for (let first = 0; first < this.count; first += SIZE) {
      if (this.#folds(first, rate) > 1.5 * this.#mostFolds) return false;
    }
    return true;
  }

  /** The e-folds across a piece, discounted as far as the exponential has fallen by then. */
  #folds(first: number, rate: number): number {
    const { points, decayed } = this;
    const start = -rate * points[first] - decayed[first];
    const middle = -rate * points[first + 3] - decayed[first + 3];
    const end = -rate * points[first + 6] - decayed[first + 6];
    const level = Math.max(start, middle, end);
    if (level < NEGLIGIBLE) return 0;
    const folds = 2 * Math.max(Math.abs(middle - start), Math.abs(end - middle));
    return folds / (1 - Math.min(0, level) / 10);
  }

  #addPiece(cell: number, from: number, width: number, halvings: number): void {
    const first = this.count;
    if (first + SIZE > this.points.length) this.#grow();
    if (!this.#lookedAhead && first - this.starts[cell] > (MANY_PIECES + this.#parts) * SIZE)
      this.#lookAhead(cell);
    const smooth = this.#sample(first, from, width);
    const fine = smooth && this.#folds(first, this.#rate) <= this.#mostFolds;
    if (fine || halvings === MOST_HALVINGS || first - this.starts[cell] > MOST_PIECES * SIZE) {
      this.count += SIZE;
      return;
    }
    this.#addPiece(cell, from, width / 2, halvings + 1);
    this.#addPiece(cell, from + width / 2, width / 2, halvings + 1);
  }

  /**
   * The foot of a rise such as 1 + tanh(a) is mostly round-off, and never smooth by its own size. So it is measured
   * against the later cells, as far as decay lets them count, with a wide margin for this crude sum.
   */
  #lookAhead(from: number): void {
    this.#lookedAhead = true;
    let folds = 0;
    for (let cell = from; cell + 1 < this.starts.length; cell++) {
      const centre = this.#from + (cell + 0.5) * this.#width;
      folds += this.#width * (this.#rate + (this.#decay?.(centre, this.#parameter) ?? 0));
      const share = 1e-3 * Math.exp(-Math.max(0, folds));
      this.#largestSource = Math.max(this.#largestSource, share * this.#source(centre, this.#parameter));
      this.evaluations += 2;
    }
  }

  /** Fills the points of one piece, and tells whether both functions are smooth on it. */
  #sample(first: number, from: number, width: number): boolean {
    const { points, weights, sources } = this;
    // The ends move just inside, where a rate is finite and on this side of a jump.
    const inset = Math.min(width / 16, this.#inset);
    let error = 0;
    let largest = this.#largestSource;
    for (let i = 0; i < SIZE; i++) {
      const point = from + (i === 0 ? inset : i === SIZE - 1 ? width - inset : width * POINTS[i]);
      const source = this.#source(point, this.#parameter);
      points[first + i] = point;
      weights[first + i] = width * WEIGHTS[i];
      sources[first + i] = source;
      error += ERROR_WEIGHTS[i] * source;
      // An end may stand next to a pole, which is no measure of the function's size.
      if (i > 0 && i < SIZE - 1 && source > largest) largest = source;
    }
    this.#largestSource = largest;
    this.evaluations += SIZE;
    const decayIsSmooth = !this.#decay || this.#accumulate(this.#decay, first, width);
    return decayIsSmooth && Math.abs(error) * width <= this.#tolerance * largest * this.#width;
  }

  #accumulate(decay: Integrand, first: number, width: number): boolean {
    const { points, decayed } = this;
    const decays = this.#decays;
    let total = 0;
    let error = 0;
    for (let i = 0; i < SIZE; i++) {
      decays[i] = width * decay(points[first + i], this.#parameter);
      total += WEIGHTS[i] * decays[i];
      error += ERROR_WEIGHTS[i] * decays[i];
    }
    const before = first > 0 ? decayed[first - 1] : 0;
    decayed[first] = before;
    for (let i = 1; i < SIZE - 1; i++) {
      let partial = 0;
      for (let n = 0; n < SIZE; n++) partial += PARTIAL_WEIGHTS[i * SIZE + n] * decays[n];
      decayed[first + i] = before + (partial < 0 ? 0 : partial > total ? total : partial);
    }
    decayed[first + SIZE - 1] = before + total;
    this.evaluations += SIZE;
    return Math.abs(error) <= this.#tolerance * Math.max(total, 0.1);
  }

  #grow(): void {
    this.points = doubled(this.points);
    this.weights = doubled(this.weights);
    this.sources = doubled(this.sources);
    this.decayed = doubled(this.decayed);
  }
}
