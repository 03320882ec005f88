// A step of length k solves (I - (k/2) F') d = k F once and adds d, with F the right-hand side at the old state
// and the middle time. With u the density at the nodes, v the adults, r the resource, w the trapezoidal weights
// and G = g - L the resource's net growth, the rows that border those of the juveniles are
//   du_0 = b(t + k) (v + dv) - b(t) v
//   (1 + k m2/2) dv - (k/2) du_J + (k/2) m2_r v dr = k (u_J - m2 v)
//   (k/2) r (c2 dv + sum w c1 du) + (1 - (k/2)(G + r G_r)) dr = k r G
import { cellEdges } from "@lotka/core-numerics/grid";
import { compile } from "@lotka/formula";
import { brief, SolverError, type Context, type Values } from "@lotka/model";
import type { Problem } from "../../problem.ts";
import { overflow } from "../overflow.ts";
import type { Population } from "../stepper-of.ts";
import { JuvenileRows } from "./juvenile-rows.ts";
import { LinearisedRates } from "./linearised-rates.ts";

const ALTERNATIVE = "the scheme characteristics";

export class NodalPopulation implements Population {
  readonly ages: Float64Array;
  readonly cellWidth = 0;
  adults = NaN;
  resource = NaN;
  readonly #density: Float64Array;
  readonly #weights: Float64Array;
  readonly #step: number;
  readonly #birthRate: (time: number) => number;
  readonly #rates: LinearisedRates;
  readonly #rows: JuvenileRows;
  readonly #context: Context;
  #level = 0;
  #wasNegative = false;

  constructor(problem: Problem, { cells, step }: { cells: number; step: number }, context: Context) {
    const { maturationAge, initial } = problem;
    const spacing = maturationAge / cells;
    const initialDensity = compile(initial.juveniles, ["a"]);
    this.ages = cellEdges(0, maturationAge, cells);
    this.adults = initial.adults;
    this.resource = initial.resource;
    this.#density = this.ages.map((age) => initialDensity(age));
    this.#weights = this.ages.map((_, j) => (j === 0 || j === cells ? spacing / 2 : spacing));
    this.#step = step;
    this.#birthRate = compile(problem.birthRate, ["t"]);
    this.#rates = new LinearisedRates(problem, this.ages);
    this.#rows = new JuvenileRows(cells + 1, step, spacing);
    this.#context = context;

    // The boundary row binds only increments, so a mismatch here would stay for ever.
    const births = this.#birthRate(0) * initial.adults;
    if (Math.abs(this.#density[0] - births) > 1e-9 * births) {
      context.warn(
        `The initial density at age 0 is ${brief(this.#density[0])}, but the births are ${brief(births)}. ` +
          `The scheme paper starts from the births and oscillates about the jump; ${ALTERNATIVE} does not.`,
      );
    }
    this.#density[0] = births;
  }

  get time(): number {
    return this.#level * this.#step;
  }

  get juveniles(): number {
    let sum = 0;
    for (let j = 0; j < this.#density.length; j++) sum += this.#weights[j] * this.#density[j];
    return sum;
  }

  density(): Float64Array {
    return this.#density.slice();
  }

  counters(): Values {
    return { steps: this.#level, cellUpdates: this.#level * this.ages.length };
  }

  advance(): void {
    const { adults, resource, time } = this;
    const density = this.#density;
    const half = this.#step / 2;
    const rates = this.#rates;
    rates.update(resource, time + half);
    this.#rows.solve(density, rates.juvenileMortality);
    const { free, perBirth, perResource } = this.#rows;

    const { value: consumption, slope: consumptionSlope } = rates.juvenileConsumption;
    const adultConsumption = rates.adultConsumption.value[0];
    let netGrowth = rates.resourceGrowth.value[0] - adultConsumption * adults;
    let netSlope = rates.resourceGrowth.slope[0] - rates.adultConsumption.slope[0] * adults;
    let grazingFree = 0;
    let grazingPerBirth = 0;
    let grazingPerResource = 0;
    for (let j = 0; j < density.length; j++) {
      const weight = this.#weights[j] * consumption[j];
      netGrowth -= weight * density[j];
      netSlope -= this.#weights[j] * consumptionSlope[j] * density[j];
      grazingFree += weight * free[j];
      grazingPerBirth += weight * perBirth[j];
      grazingPerResource += weight * perResource[j];
    }

    // What is left is [vv vr; rv rr] (dv, dr) = (forAdults, forResource).
    const last = density.length - 1;
    const birthRate = this.#birthRate(time + this.#step);
    const birthShift = birthRate * adults - density[0];
    const mortality = rates.adultMortality.value[0];
    const vv = 1 + half * (mortality - birthRate * perBirth[last]);
    const vr = half * (rates.adultMortality.slope[0] * adults - perResource[last]);
    const rv = half * resource * (adultConsumption + birthRate * grazingPerBirth);
    const rr = 1 - half * (netGrowth + resource * (netSlope - grazingPerResource));
    const forAdults =
      half * (2 * (density[last] - mortality * adults) + free[last] + birthShift * perBirth[last]);
    const forResource = half * resource * (2 * netGrowth - grazingFree - birthShift * grazingPerBirth);
    const dr = resource === 0 ? 0 : (vv * forResource - rv * forAdults) / (vv * rr - vr * rv);
    const dv = (forAdults - vr * dr) / vv;

    const births = birthShift + birthRate * dv;
    let least = adults + dv;
    for (let j = 0; j <= last; j++) {
      density[j] += free[j] + perBirth[j] * births + perResource[j] * dr;
      if (density[j] < least) least = density[j];
    }
    this.adults += dv;
    this.resource += dr;
    this.#level++;
    this.#checkSigns(least, netGrowth);
    if (dr > 2 * resource) {
      this.#context.warn(
        `The resource more than tripled within a step, which is too fast for the scheme paper. Use a shorter time.step, or ${ALTERNATIVE}.`,
      );
    }
  }

  #checkSigns(leastConsumers: number, netGrowth: number): void {
    if (!Number.isFinite(this.resource + this.adults)) throw overflow(this.time);
    if (this.resource < 0) {
      const shorter = Math.min(this.#step / 2, 1 / Math.abs(netGrowth));
      throw new SolverError(
        `The scheme paper made the resource negative (${brief(this.resource, 3)}) at t = ${brief(this.time)}. ` +
          `Try a time.step of ${brief(shorter, 2)} or less, or ${ALTERNATIVE}, which stays positive.`,
      );
    }
    if (leastConsumers >= 0 || this.#wasNegative) return;
    this.#wasNegative = true;
    this.#context.warn(
      `The scheme paper made the ${this.adults < 0 ? "number of adults" : "juvenile density"} negative, ` +
        `first at t = ${brief(this.time)}; ${ALTERNATIVE} stays positive.`,
    );
  }
}
