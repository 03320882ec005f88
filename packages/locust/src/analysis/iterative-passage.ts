import type { Gmres, LinearSystem } from "@lotka/core-numerics/gmres";
import { dot } from "@lotka/core-numerics/krylov-basis";
import { hopsFrom } from "../grid.ts";
import { AgeSystems, type Column } from "./age-systems.ts";
import { Cosines, damping } from "./cosines.ts";
import { columnAt, type Passage, type Setting } from "./passage.ts";

const TOLERANCE = 1e-11;
const ITERATIONS = { local: 16, averaged: 600 };

function meanColumn(setting: Setting): Column {
  const { ages, places } = setting.problem;
  const mean = { growth: new Float64Array(ages + 1), loss: new Float64Array(ages) };
  for (let place = 0; place < places; place++) {
    const { growth, loss } = columnAt(setting, place);
    growth.forEach((value, i) => (mean.growth[i] += value / places));
    loss.forEach((value, i) => (mean.loss[i] += value / places));
  }
  return mean;
}

/**
 * A passage with both movement and rates that depend on place, by GMRES. Each place's own column is the
 * preconditioner while movement is slow. Once that falls short, the problem with its rates averaged over
 * space, which the cosines split, is solved first.
 */
export class IterativePassage implements Passage, LinearSystem {
  readonly #setting: Setting;
  readonly #gmres: Gmres;
  readonly #local: AgeSystems;
  readonly #right: Float64Array;
  readonly #density: Float64Array;
  #averaged?: { systems: AgeSystems; cosines: Cosines; residual: Float64Array };
  #shift = 0;

  constructor(setting: Setting, gmres: Gmres) {
    const { problem, stage } = setting;
    this.#setting = setting;
    this.#gmres = gmres;
    this.#local = new AgeSystems(problem, stage, problem.places);
    this.#right = new Float64Array(problem.ages * problem.places);
    this.#density = new Float64Array(problem.ages * problem.places);
  }

  async discount(rate: number): Promise<boolean> {
    const { problem, stage } = this.#setting;
    this.#shift = rate;
    for (let place = 0; place < problem.places; place++) {
      if (!this.#local.set(place, columnAt(this.#setting, place), rate, hopsFrom(problem, stage, place)))
        return false;
      if (place % 1024 === 0) await this.#setting.pause();
    }
    if (this.#averaged && !this.#average()) return false;
    if (rate > 0) return true;
    // Just past the pole, the density is large and negative.
    if (!(await this.#solve(new Float64Array(problem.places).fill(1)))) return false;
    const most = this.#density.reduce((a, b) => Math.max(a, b));
    return rate === 0 || this.#density.every((value) => value >= -0.1 * most);
  }

  async apply(flow: Float64Array): Promise<void> {
    const { problem, stage, rates } = this.#setting;
    if (!(await this.#solve(flow))) return void flow.fill(NaN);
    for (let place = 0; place < flow.length; place++)
      flow[place] = stage.width * dot(rates.output.at(place), this.#density.subarray(place * problem.ages));
  }

  async byAge(inflow: Float64Array): Promise<Float64Array> {
    const sum = new Float64Array(this.#setting.problem.ages);
    if (await this.#solve(inflow)) this.#density.forEach((value, k) => (sum[k % sum.length] += value));
    return sum;
  }

  multiply(density: Float64Array, product: Float64Array): void {
    const { problem, stage } = this.#setting;
    const row = problem.y.cells * problem.ages;
    this.#local.multiply(density, product);
    const exchange = (hop: number, from: number, to: number, stride: number): void => {
      for (let k = from; k + stride < to; k++) {
        product[k] -= hop * density[k + stride];
        product[k + stride] -= hop * density[k];
      }
    };
    exchange(stage.width * stage.hopX, 0, density.length, row);
    for (let start = 0; start < density.length; start += row)
      exchange(stage.width * stage.hopY, start, start + row, problem.ages);
  }

  precondition(right: Float64Array, solution: Float64Array): void {
    solution.set(right);
    if (!this.#averaged) return this.#local.solve(solution);
    const { systems, cosines, residual } = this.#averaged;
    cosines.transform(solution, "modes");
    systems.solve(solution);
    cosines.transform(solution, "places");
    this.multiply(solution, residual);
    for (let k = 0; k < right.length; k++) residual[k] = right[k] - residual[k];
    this.#local.solve(residual);
    for (let k = 0; k < right.length; k++) solution[k] += residual[k];
  }

  #average(): boolean {
    const { problem, stage } = this.#setting;
    const { systems } = (this.#averaged ??= {
      systems: new AgeSystems(problem, stage, problem.places),
      cosines: new Cosines(problem, problem.ages),
      residual: new Float64Array(this.#right.length),
    });
    const mean = meanColumn(this.#setting);
    for (let mode = 0; mode < problem.places; mode++)
      if (!systems.set(mode, mean, this.#shift, damping(problem, stage, mode))) return false;
    return true;
  }

  async #solve(inflow: Float64Array): Promise<boolean> {
    const { problem, pause } = this.#setting;
    inflow.forEach((value, place) => (this.#right[place * problem.ages] = value));
    const attempt = (maxIterations: number): Promise<boolean> =>
      this.#gmres.solve(this, this.#right, this.#density, { tolerance: TOLERANCE, maxIterations, pause });
    if (!this.#averaged) {
      if (await attempt(ITERATIONS.local)) return true;
      if (!this.#average()) return false;
    }
    return attempt(ITERATIONS.averaged);
  }
}
