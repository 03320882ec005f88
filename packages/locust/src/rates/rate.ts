import { compile, constant, type GridLayout } from "@lotka/formula";
import type { Formula } from "@lotka/model";
import { compileFactor, type Allocate, type Factor } from "./factor.ts";
import { readsPlace, readsTime, TIME, unfactored, type Factored } from "./factorise.ts";

export interface Term {
  readonly scale: Factor;
  readonly column: Factor;
  /** From one place's column to the next one's: 0 if they share it. */
  readonly stride: number;
  readonly weights?: Factor;
}

interface Sampling {
  readonly ages: Float64Array;
  readonly places: GridLayout["axes"];
  readonly allocate: Allocate;
}

/** A rate on the grid at one time, in factored form. Every value is checked against its key's range. */
export class Rate {
  readonly terms: readonly Term[];
  readonly varies: boolean;
  readonly isZero: boolean;
  /** The least value that its key allows. */
  readonly floor: number;
  /** For each age, a bound on the rate over all places. */
  readonly high: Float64Array;
  /** The greatest of `high`. */
  highest = 0;
  readonly #formula: Formula;
  readonly #sampling: Sampling;
  readonly #column: Float64Array;
  #direct?: (...point: number[]) => number;

  constructor(formula: Formula, terms: readonly Term[], sampling: Sampling) {
    this.terms = terms;
    this.varies = readsTime(formula.tree);
    this.isZero = formula.tree.kind === "number" && formula.tree.value === 0;
    this.floor = formula.range.atLeast ?? -Infinity;
    this.high = new Float64Array(sampling.ages.length);
    this.#formula = formula;
    this.#sampling = sampling;
    this.#column = new Float64Array(sampling.ages.length);
  }

  /** `moment` holds t and T. */
  sample(moment: Float64Array): void {
    const { high } = this;
    const low = this.#column.fill(0);
    high.fill(0);
    for (const { scale, column, weights } of this.terms) {
      if (scale.varies) scale.sample(moment);
      if (column.varies) column.sample(moment);
      if (weights?.varies) weights.sample(moment);
      const least = scale.values[0] * (weights ? weights.low[0] : 1);
      const most = scale.values[0] * (weights ? weights.high[0] : 1);
      // A term has weights or a column for each place, never both, so two products give its extremes.
      for (let i = 0; i < high.length; i++) {
        const first = least * column.low[i];
        const second = most * column.high[i];
        // A NaN reaches one of the two, and so fails the check below.
        low[i] += first < second ? first : second;
        high[i] += first < second ? second : first;
      }
    }
    const { min, max } = this.#formula;
    let [highest, inRange] = [-Infinity, true];
    for (let i = 0; i < high.length; i++) {
      if (high[i] > highest) highest = high[i];
      if (!(low[i] >= min && high[i] <= max)) inRange = false;
    }
    this.highest = highest;
    if (!inRange) this.#check(moment);
  }

  /** The rate at each age of one place. The next call overwrites it. */
  at(place: number): Float64Array {
    const values = this.#sum(place);
    for (let i = 0; i < values.length; i++) if (values[i] < this.floor) values[i] = this.floor;
    return values;
  }

  #sum(place: number): Float64Array {
    const sum = this.#column.fill(0);
    for (const { scale, column, stride, weights } of this.terms) {
      const weight = scale.values[0] * (weights ? weights.values[place] : 1);
      const { values } = column;
      for (let i = 0, k = place * stride; i < sum.length; i++, k++) sum[i] += weight * values[k];
    }
    return sum;
  }

  /** The bounds were not enough: looks at each cell, and lets the formula itself judge a doubtful one. */
  #check(moment: Float64Array): void {
    const formula = this.#formula;
    const { ages, places } = this.#sampling;
    const [xs, ys] = places.map(({ points }) => points);
    for (let place = 0; place < xs.length * ys.length; place++) {
      const values = this.#sum(place);
      for (let i = 0; i < values.length; i++) {
        if (values[i] >= formula.min && values[i] <= formula.max) continue;
        const [t, T] = moment;
        const point = { a: ages[i], x: xs[Math.floor(place / ys.length)], y: ys[place % ys.length], t, T };
        this.#direct ??= compile(formula, ["a", "x", "y", ...TIME]);
        this.#direct(...Object.values(point));
        if (!Number.isFinite(values[i])) formula.outside(values[i], point);
      }
    }
  }
}

function compileTerms({ formula, terms }: Factored, { ages, places, allocate }: Sampling): () => Term[] {
  const age = { name: "a", points: ages };
  const makers = terms.map(({ scale = constant(1), column, weights }) => {
    const whole = readsPlace(column);
    const output = terms.length === 1 && column === formula.tree ? formula : column;
    const axes = whole ? [...places, age] : [age];
    return {
      scale: compileFactor(scale, { axes: [], count: 1, allocate }),
      column: compileFactor(output, { axes, count: ages.length, allocate }),
      stride: whole ? ages.length : 0,
      weights: weights && compileFactor(weights, { axes: places, count: 1, allocate }),
    };
  });
  return () =>
    makers.map(({ scale, column, stride, weights }) => ({
      scale: scale(),
      column: column(),
      stride,
      weights: weights?.(),
    }));
}

const isFinite = (factor?: Factor): boolean =>
  !factor || (factor.low.every(Number.isFinite) && factor.high.every(Number.isFinite));

/** Makes a rate for each time level that asks. One that is constant in time is sampled now, and shared. */
export function compileRate(factored: Factored, sampling: Sampling): () => Rate {
  const { formula } = factored;
  const makeTerms = compileTerms(factored, sampling);
  let first: Term[] | undefined = makeTerms();
  // A factor may be undefined where the whole formula takes another branch.
  if (!first.every(({ column, weights }) => isFinite(column) && isFinite(weights)))
    return compileRate(unfactored(formula), sampling);
  const create = (): Rate => {
    const terms = first ?? makeTerms();
    first = undefined;
    return new Rate(formula, terms, sampling);
  };
  if (readsTime(formula.tree)) return create;
  const shared = create();
  shared.sample(new Float64Array(2));
  return () => shared;
}
