import { expandBracket } from "@lotka/core-numerics/expand-bracket";
import { findRoot } from "@lotka/core-numerics/find-root";
import { compile, expression } from "@lotka/formula";
import type { Scenario } from "../scenario.ts";
import { LifeCourse, type Crowd, type Life } from "./life-course.ts";

/** The searches run over logarithms, up to 10^60 either way. */
const WIDEST = 138;
const ROUGH = 1e-5;
const EXACT = 1e-10;

/** A root of a monotone function of a logarithm, or NaN. */
function search(
  f: (at: number) => number,
  from: number,
  step: number,
  increasing: boolean,
  tolerance: number,
): number {
  const bracket = expandBracket(f, { from, step, increasing, min: -WIDEST, max: WIDEST });
  return bracket ? findRoot(f, { ...bracket, tolerance }) : NaN;
}

/**
 * A steady state has E = b W, with W the weight of a life, and b = inflow + b R, with R its offspring. The first
 * is solved for E at each b, and the second for b.
 */
export class SteadyStates {
  readonly #course: LifeCourse;
  readonly #inflow: (E: number) => number;
  readonly #lone: Life;
  /** Whether a life is the same in any crowd. */
  readonly #linear: boolean;
  /** The latest W, from which the next search for E starts. */
  #weight: number;

  /** `lone` is the life of a newborn that meets no competition. */
  constructor(scenario: Scenario, lone: Life) {
    const { growth, mortality, fertility, inflow } = scenario;
    this.#course = new LifeCourse(scenario, false);
    this.#inflow = compile(expression`max(0, ${inflow.tree})`, ["E"]);
    this.#lone = lone;
    this.#linear = lone.weight === 0 || ![growth, mortality, fertility].some((rate) => rate.reads("B", "E"));
    this.#weight = Number.isFinite(lone.weight) ? lone.weight : 1;
  }

  /** A steady state found from the birth flux `guess`; undefined if births exceed deaths at every density. */
  find(guess: number): Crowd | undefined {
    const excess = (tolerance: number) => (logBirths: number) => this.#excess(Math.exp(logBirths), tolerance);
    const near = search(excess(ROUGH), Math.log(guess), 1, false, 10 * ROUGH);
    const root = search(excess(EXACT), Number.isNaN(near) ? Math.log(guess) : near, 10 * ROUGH, false, EXACT);
    return Number.isNaN(root) ? undefined : this.#settle(Math.exp(root), EXACT).crowd;
  }

  /** Whether a population with this birth flux more than replaces itself. */
  grows(births: number): boolean {
    return this.#excess(births, ROUGH) > 100 * ROUGH;
  }

  /** The logarithm of the births that a population gives, over those that made it. */
  #excess(births: number, tolerance: number): number {
    const { crowd, life } = this.#settle(births, tolerance);
    return Math.log(this.#inflow(crowd.environment) / births + life.offspring);
  }

  #settle(births: number, tolerance: number): { crowd: Crowd; life: Life } {
    let life = this.#lone;
    if (this.#linear) return { crowd: { births, environment: births * life.weight }, life };
    const lives = new Map<number, Life>();
    const surplus = (logE: number): number => {
      life = lives.get(logE) ?? this.#course.follow({ births, environment: Math.exp(logE) }, { tolerance });
      lives.set(logE, life);
      return logE - Math.log(births * life.weight);
    };
    const from = Math.max(-WIDEST, Math.min(WIDEST, Math.log(births * this.#weight)));
    const logE = search(surplus, from, Math.min(1, Math.abs(surplus(from))), true, tolerance);
    // With no root, weight outruns every E.
    if (Number.isNaN(logE))
      return { crowd: { births, environment: Infinity }, life: { ...life, offspring: NaN } };
    surplus(logE);
    this.#weight = Math.exp(logE) / births;
    return { crowd: { births, environment: Math.exp(logE) }, life };
  }
}
