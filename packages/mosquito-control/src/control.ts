import { differentiate, expression, substitute } from "@lotka/formula";
import type { SteadyState } from "./analysis/steady-state.ts";
import { curveFrom, type Curve } from "./rates/curve.ts";
import type { Environment, Nominal } from "./rates/environment.ts";
import { timeCurve } from "./rates/time-curve.ts";
import type { Scenario } from "./scenario.ts";

export interface Target extends Curve {
  /** yd'/yd. A jump adds nothing to it: the laws meet one as a new error. */
  rate(): Curve;
}

export interface Control {
  readonly law: Scenario["control"]["law"];
  readonly gain: number;
  readonly min: number;
  readonly max: number;
  /** Undefined if it is the steady emergence and there is none. */
  readonly target?: Target;
  /** The part of the law that reads only time, before clipping. It is 0 for `linearize`, which has no such part. */
  readonly planned: Curve;
  clip(effort: number): number;
  /** The law before clipping, given the emergence. Not for `linearize`, which reads the whole aquatic profile. */
  wanted(t: number, emergence: number): number;
}

interface Setting {
  readonly environment: Environment;
  readonly nominal: Nominal;
  readonly steady?: SteadyState;
}

export function hasFeedback({ law }: Pick<Control, "law">): boolean {
  return law === "track" || law === "linearize";
}

function targetOf({ control, time }: Scenario, steady?: SteadyState): Target | undefined {
  if (!steady && control.target.reads("steadyEmergence")) return undefined;
  const tree = substitute(control.target.tree, { steadyEmergence: steady?.emergence ?? 0 });
  const rate = (): Curve =>
    timeCurve(control.target.withTree(expression`${differentiate(tree, "t")}/${tree}`, {}), time.end);
  return { ...timeCurve(control.target.withTree(tree), time.end), rate };
}

function plannedEffort({ control, time }: Scenario, setting: Setting, target?: Target): Curve {
  const { nominal, steady } = setting;
  const { growth, crowding } = setting.environment;
  if (control.law === "schedule") return timeCurve(control.effort, time.end);
  if (control.law === "stabilize" && steady) {
    const at = (t: number): number =>
      nominal.effort + (growth.at(t) - nominal.growth) + steady.aquatic * (nominal.crowding - crowding.at(t));
    return curveFrom(at, crowding);
  }
  if (control.law === "track" && steady && target) {
    const rate = target.rate();
    const larvaePerEmergence = steady.aquatic / steady.emergence;
    const at = (t: number): number => {
      const value = target.at(t);
      return (
        steady.exponents.aquatic + growth.at(t) - rate.at(t) - crowding.at(t) * larvaePerEmergence * value
      );
    };
    return curveFrom(at, crowding, target);
  }
  return { ...curveFrom(() => 0), constant: true };
}

export function controlOf(scenario: Scenario, setting: Setting): Control {
  const { law, gain } = scenario.control;
  const { min, max = Infinity } = law === "none" ? { min: 0, max: 0 } : scenario.control;
  const target = targetOf(scenario, setting.steady);
  const planned = plannedEffort(scenario, setting, target);
  return {
    law,
    gain,
    min,
    max,
    target,
    planned,
    clip: (effort) => Math.min(max, Math.max(min, effort)),
    wanted:
      law === "track" && target
        ? (t, emergence) => planned.at(t) + gain * Math.log(Math.max(0, emergence) / target.at(t))
        : planned.at,
  };
}
