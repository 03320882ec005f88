import type { HeatmapFigure } from "@lotka/model";
import { number } from "../page/numbers.ts";
import { Extent, isLog, makeAxis, type Axis } from "./axis.ts";
import { d3 } from "./svg.ts";

export const SHADES = 255;
/** Below this share of the largest value, a logarithmic scale would spend its colours on nothing. */
const DEPTH = 1e-10;

export interface ColourScale {
  readonly axis: Axis;
  /** `SHADES` colours along the axis, then the grey of a place without a value. */
  readonly palette: [number, number, number][];
  /** The level that a line follows, since two hues may look alike in grey. */
  readonly contour?: HeatmapFigure["contour"];
  readonly note?: string;
}

function paletteOf(colour: (at: number) => string): ColourScale["palette"] {
  return [...d3.quantize(colour, SHADES), "#c4c8cc"].map((text) => {
    const { r, g, b } = d3.rgb(text);
    return [r, g, b];
  });
}

/** An axis bent so that each side of `centre` has half of it. */
function centred(axis: Axis, centre: number): Axis {
  const middle = axis.place(centre);
  const bend = d3.scaleLinear([0, middle, 1], [0, 0.5, 1]);
  const place = (value: number): number => bend(axis.place(value)) ?? NaN;
  const side = (sign: number, share: number): ReturnType<Axis["ticks"]> =>
    axis
      .ticks(Math.min(2.5 / share, 5000))
      .map(({ at, text }) => ({ at: bend(at), text }))
      .filter(({ at }) => sign * (at - 0.5) > -1e-9);
  const ticks = (): ReturnType<Axis["ticks"]> =>
    [...side(-1, middle), ...side(1, 1 - middle)].filter(
      ({ at }, i, all) => i === 0 || at - all[i - 1].at > 0.07,
    );
  return { ...axis, place, ticks };
}

/** Viridis, whose lightness rises with the value; or blue to red for values on both sides of a level. */
export function colourScale({ value, contour }: HeatmapFigure, extent: Extent): ColourScale {
  const { min, max } = extent;
  const log = isLog(value, extent);
  const floor = log ? Math.max(extent.minPositive, max * DEPTH) : min;
  const axis = makeAxis({ label: value.label, log }, new Extent().add(floor).add(max));
  const note = floor > min ? `Values below ${number(floor, 2)} have the lowest colour.` : undefined;
  const signed = !log && Math.min(-min, max) > 1e-3 * Math.max(-min, max);
  const level = contour ?? (signed ? { value: 0, label: "zero" } : undefined);
  if (!level || !(floor < level.value && level.value < max))
    return { axis, palette: paletteOf(d3.interpolateViridis), note };
  const palette = paletteOf((at) => d3.interpolateRdBu(0.92 - 0.84 * at));
  return { axis: centred(axis, level.value), palette, contour: level, note };
}
