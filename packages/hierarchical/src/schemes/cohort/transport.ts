import { atMost, survival } from "./node-maths.ts";
import { solveBirths } from "./births.ts";
import type { Census } from "./census.ts";
import type { Cohorts } from "./cohorts.ts";
import type { Equation } from "./equation.ts";
import { retake } from "./retake.ts";
import type { Span } from "./timetable.ts";

const STAGE_TIMES = [0, 1 / 2, 1 / 2, 1];
const STAGE_WEIGHTS = [1 / 6, 1 / 3, 1 / 3, 1 / 6];

/**
 * Classical Runge-Kutta on size and cumulative mortality. Those born during the step are smaller than every node,
 * so they enter only E. Halfway, the census is already a midpoint rule over times of birth; at the end, the
 * trapezoid rule needs the births of that moment. Both are symmetric in time, which keeps the error in even powers.
 */
export class Transport {
  readonly #equation: Equation;
  readonly #cohorts: Cohorts;
  readonly #census: Census;
  #gain = new Float64Array(0);
  #hazard = new Float64Array(0);
  #firstCompetition = new Float64Array(0);
  /** A node's branch of the rates at the first stage, or NaN once it has been on another. */
  #firstBranch = new Float64Array(0);
  #branch = new Float64Array(0);

  constructor(equation: Equation, cohorts: Cohorts, census: Census) {
    this.#equation = equation;
    this.#cohorts = cohorts;
    this.#census = census;
  }

  /** The census and `births` must be those at the start of the step. It returns a guess of the births at its end. */
  move(span: Span, births: number): number {
    const [equation, census] = [this.#equation, this.#census];
    const { length, first, last } = span;
    const firstEnvironment = census.environment;
    let E = firstEnvironment;
    this.#clear();
    for (let stage = 0; stage < 4; stage++) {
      const share = STAGE_TIMES[stage];
      const time = stage === 3 ? last : first + share * (last - first);
      if (stage > 0) census.take(time, share * length);
      E = census.environment;
      if (stage === 3 && equation.motionReadsEnvironment) {
        births = solveBirths(equation, census, time, length / 2, births);
        E = Math.max(0, E + (equation.newbornWeight * length * births) / 2);
      }
      census.evaluateMotion(E, time);
      this.#accumulate(STAGE_WEIGHTS[stage] * length);
      this.#watchSwitches(stage, E, time);
    }
    this.#retakeSwitched(span, firstEnvironment, E);
    this.#apply();
    return births;
  }

  #clear(): void {
    const { count, size } = this.#cohorts;
    if (this.#gain.length < count) {
      [this.#gain, this.#hazard, this.#firstCompetition, this.#firstBranch, this.#branch] = Array.from(
        { length: 5 },
        () => new Float64Array(size.length),
      );
    }
    this.#gain.fill(0, 0, count);
    this.#hazard.fill(0, 0, count);
  }

  #accumulate(duration: number): void {
    const { count, growth, mortality } = this.#census;
    const gain = this.#gain;
    const hazard = this.#hazard;
    for (let j = 0; j < count; j++) {
      gain[j] += duration * growth[j];
      hazard[j] += duration * mortality[j];
    }
  }

  #watchSwitches(stage: number, E: number, time: number): void {
    const switches = this.#equation.motionSwitches;
    if (!switches) return;
    const { count, size, competition } = this.#census;
    const [first, branch] = [this.#firstBranch, this.#branch];
    switches.atNodes(count, [stage === 0 ? first : branch], [size, competition], [E, time]);
    if (stage === 0) this.#firstCompetition.set(competition.subarray(0, count));
    else for (let j = 0; j < count; j++) if (branch[j] !== first[j]) first[j] = NaN;
  }

  #retakeSwitched({ length, first, last }: Span, firstEnvironment: number, lastEnvironment: number): void {
    const switches = this.#equation.motionSwitches;
    if (!switches) return;
    const { count, size } = this.#cohorts;
    for (let j = 0; j < count; j++) {
      if (!Number.isNaN(this.#firstBranch[j])) continue;
      const again = retake(this.#equation, switches.at, {
        size: size[j],
        span: length,
        competition: [this.#firstCompetition[j], this.#census.competition[j]],
        environment: [firstEnvironment, lastEnvironment],
        time: [first, last],
      });
      if (again) [this.#gain[j], this.#hazard[j]] = [again.size - size[j], again.hazard];
    }
  }

  #apply(): void {
    const { count, size, up, down } = this.#cohorts;
    const gain = this.#gain;
    const hazard = this.#hazard;
    const limit = this.#census.outflow ? Infinity : this.#equation.range.largest;
    for (let j = 0; j < count; j++) {
      const moved = size[j] + gain[j];
      const alive = survival(hazard[j]);
      size[j] = atMost(moved, limit);
      up[j] *= alive;
      down[j] *= alive;
    }
  }
}
