import { gaussForMeasure } from "@lotka/core-numerics/gauss-for-measure";
import type { Rule } from "@lotka/core-numerics/gauss-legendre";
import { compile } from "@lotka/formula";
import { InputError } from "@lotka/model";
import type { Scenario } from "../scenario.ts";
import { DecayMesh } from "./decay-mesh.ts";

/** Cells on each side of z = 0, before any is halved. */
const CELLS = 64;

/** The distribution of z, where a mutant's trait is its parent's plus epsilon z. */
export class Kernel {
  /** As the user gave it: not scaled to integral 1. */
  readonly shape: (z: number) => number;
  readonly mean: number;
  readonly meanSquare: number;
  readonly #range: number;
  readonly #total: number;

  constructor({ kernel, range }: Scenario["mutation"]) {
    this.shape = compile(kernel, ["z"]);
    this.#range = range;
    const { points, weights } = this.#masses(-range, range);
    const moment = (power: number): number =>
      weights.reduce((sum, weight, i) => sum + weight * points[i] ** power, 0);
    this.#total = moment(0);
    if (!(this.#total > 0 && this.#total < Infinity)) {
      throw new InputError({
        key: "mutation.kernel",
        message:
          "must have a finite integral above 0. If it is very narrow, lower mutation.range to its width",
      });
    }
    this.mean = moment(1) / this.#total;
    this.meanSquare = moment(2) / this.#total;
  }

  /**
   * A Gauss rule for the kernel's own weight between two values of z, however narrow or rough it is there. Its
   * points run from 0 at `near` to 1 at `far`, and its weights sum to the share of mutations between the two.
   */
  rule(near: number, far: number, count: (share: number) => number): Rule {
    const { points, weights } = this.#masses(Math.min(near, far), Math.max(near, far));
    const mass = weights.reduce((sum, weight) => sum + weight, 0);
    const share = mass / this.#total;
    if (!(share > 1e-290)) return { points: new Float64Array(0), weights: new Float64Array(0) };
    const rule = gaussForMeasure(
      {
        points: points.map((z) => (z - near) / (far - near)),
        weights: weights.map((weight) => weight / mass),
      },
      count(share),
    );
    return { points: rule.points, weights: rule.weights.map((weight) => weight * share) };
  }

  #masses(from: number, to: number): Rule {
    const cells = Math.max(2, Math.ceil((CELLS * (to - from)) / this.#range));
    const { count, points, weights, sources } = new DecayMesh(
      { from, to, cells, tolerance: 1e-8, abrupt: false },
      this.shape,
    ).build();
    return { points: points.slice(0, count), weights: weights.slice(0, count).map((w, i) => w * sources[i]) };
  }
}
