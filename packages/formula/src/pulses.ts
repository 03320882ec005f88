import { breakpoints } from "./breakpoints.ts";
import { compile } from "./compile.ts";
import type { Tree } from "./tree.ts";

/** A peak or a trough. */
export interface Pulse {
  /** How far it stands out from the nearer of the turning points beside it. */
  readonly height: number;
  /** At half that height. */
  readonly width: number;
  /** Its height times its width, over the integral of the size of the whole formula. */
  readonly share: number;
  /** An end of the interval cuts it short. */
  readonly atEnd: boolean;
}

const SAMPLES = 128;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** So many breakpoints are approached from both sides on every scale. The later ones most often repeat them. */
const MOST_ZOOMS = 16;
const GAPS = Array.from({ length: 32 }, (_, k) => 2 ** -(8 + k));

/** Shares of the interval: uneven, so that no period hides between them, and denser near the start. */
const SHARES = Float64Array.from(
  [1, 1 / 32, 1 / 1024].flatMap((reach) =>
    Array.from({ length: SAMPLES }, (_, i) => (reach * (i + ((i * i * GOLDEN + 0.5) % 1))) / SAMPLES),
  ),
).sort();

function samplesOf(tree: Tree, name: string, from: number, to: number): Float64Array {
  const span = to - from;
  const spread = new Float64Array(SHARES.length);
  for (let i = 0; i < spread.length; i++) spread[i] = from + span * SHARES[i];
  const places = breakpoints(tree, name)?.([from, ...spread, to]) ?? [];
  if (places.length === 0) return spread;
  const near = places.flatMap((place, i) =>
    (i < MOST_ZOOMS ? GAPS : [1e-12]).flatMap((gap) => [place - span * gap, place + span * gap]),
  );
  return Float64Array.from([...spread].concat(near.filter((point) => point > from && point < to))).sort();
}

/** The indices where the values turn by more than rounding, with the first and the last extreme. */
function turningPoints(values: Float64Array): number[] {
  const turns = [0];
  let rising: boolean | undefined;
  for (let i = 1; i < values.length; i++) {
    const last = values[turns[turns.length - 1]];
    if (!(Math.abs(values[i] - last) > 1e-9 * Math.abs(last))) continue;
    if (values[i] > last === rising) turns[turns.length - 1] = i;
    else turns.push(i);
    rising = values[i] > last;
  }
  return turns;
}

/** The pulses of a formula in one variable, between `from` and `to`: what a grid has to resolve. */
export function pulses(tree: Tree, name: string, from: number, to: number): Pulse[] {
  const f = compile(tree, [name]);
  const points = samplesOf(tree, name, from, to);
  const values = new Float64Array(points.length);
  for (let i = 0; i < points.length; i++) values[i] = f(points[i]);
  const turns = turningPoints(values);
  if (turns.length < 2) return [];
  let whole = 0;
  for (let i = 1; i < points.length; i++)
    whole += ((points[i] - points[i - 1]) * (Math.abs(values[i]) + Math.abs(values[i - 1]))) / 2;
  return turns.map((top, k) => {
    const feet = turns.slice(Math.max(0, k - 1), k + 2).filter((turn) => turn !== top);
    const drop = (i: number): number => Math.abs(values[i] - values[top]);
    const height = Math.min(...feet.map(drop));
    const halfway = (direction: number): number => {
      let i = top;
      while (drop(i + direction) < height / 2) i += direction;
      const share = (height / 2 - drop(i)) / (drop(i + direction) - drop(i));
      return points[i] + share * (points[i + direction] - points[i]);
    };
    const width = (k === turns.length - 1 ? to : halfway(1)) - (k === 0 ? from : halfway(-1));
    const inner = feet.filter((foot) => foot !== 0 && foot !== turns[turns.length - 1]);
    const atEnd = feet.length === 1 || (inner.length === 1 && height < 0.9 * drop(inner[0]));
    return { height, width, share: (height * width) / whole, atEnd };
  });
}
