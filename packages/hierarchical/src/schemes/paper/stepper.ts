import { brief, type Context, type Field, type Stepper, type Values } from "@lotka/model";
import { tailExponent } from "../../analysis/tail-exponent.ts";
import { compileProblem } from "../../problem.ts";
import type { Scenario } from "../../scenario.ts";
import { ErrorMeter } from "../error-meter.ts";
import { nodeFields, Pictures } from "../pictures.ts";
import { Characteristics } from "./characteristics.ts";
import { thin } from "./thin.ts";

export class PaperStepper implements Stepper {
  time = 0;
  #level = 0;
  #nodeSteps = 0;
  readonly #scenario: Scenario;
  readonly #steps: number;
  readonly #nodes: Characteristics;
  readonly #ones: Float64Array;
  readonly #meter?: ErrorMeter;
  readonly #pictures: Pictures;

  constructor(scenario: Scenario, steps: number, context: Context) {
    const { grid, nodes, time } = scenario;
    const problem = compileProblem(scenario);
    const capacity = grid.x + 2 + (nodes === "constant" ? 0 : steps);
    this.#scenario = scenario;
    this.#steps = steps;
    this.#nodes = new Characteristics(problem, grid.x, capacity);
    this.#ones = new Float64Array(capacity).fill(1);
    this.#meter = problem.exact && new ErrorMeter(problem.exact);
    this.#pictures = new Pictures(problem.range, this.#nodes, time.end);

    const exponent = scenario.manufactured ? undefined : tailExponent(scenario, 0, time.end);
    if (exponent !== undefined && exponent < -1e-6) {
      context.warn(
        `The density grows without bound at the largest size (tail exponent ${brief(exponent, 4)}). The paper ` +
          "scheme miscounts the individuals that gather there, so a flat population is no proof of a steady " +
          "state; use scheme: cohort.",
      );
    }
  }

  advance(): void {
    const nodes = this.#nodes;
    const from = this.time;
    // Outputs are taken before nodes are removed, so a step's removal waits for the next step.
    if (this.#level > 0) thin(nodes, this.#scenario);
    this.#nodeSteps += nodes.count;
    this.time = this.#scenario.time.end * (++this.#level / this.#steps);
    nodes.step(from, this.time);
    this.#meter?.measure(this.time, nodes.count, nodes.size, nodes.density);
  }

  observe(): Values {
    const nodes = this.#nodes;
    const closed = this.#level === 0;
    const population = nodes.integral(this.#ones, closed);
    return {
      population,
      meanSize: population > 0 ? nodes.integral(nodes.size, closed) / population : undefined,
      competition: nodes.competition[nodes.count - 1],
      births: nodes.births,
      maxError: this.#meter?.largest,
      nodeSteps: this.#nodeSteps,
    };
  }

  fields(): Field[] {
    return nodeFields(this.#nodes);
  }

  frame(): Field[] {
    const { size, density } = this.#nodes;
    const between = (j: number): number => ((size[j] - size[j + 1]) * (density[j] + density[j + 1])) / 2;
    return this.#pictures.frame(this.time, this.#nodes, between);
  }
}
