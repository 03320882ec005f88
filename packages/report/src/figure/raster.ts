import type { FigureAxis } from "@lotka/model";
import { encode } from "fast-png";
import { Extent, isLog, makeAxis, type Axis } from "./axis.ts";
import { SHADES, type ColourScale } from "./colour-scale.ts";
import { d3 } from "./svg.ts";

/** One side of a heat map: its axis, and the cells under each pixel. */
export interface Side {
  readonly axis: Axis;
  readonly pixels: readonly (readonly number[])[];
  /** Whether some pixel stands for several cells. */
  readonly pooled: boolean;
}

/** Lays cells, in any order and at any spacing, over at most `limit` pixels. */
export function makeSide(given: FigureAxis, limit: number): Side {
  const extent = new Extent().addAll(given.values);
  const log = extent.min > 0 && isLog(given, extent);
  const cells = d3.sort(d3.range(given.values.length), (cell) => given.values[cell]);
  const sorted = cells.map((cell) => given.values[cell]);
  const beyond = (end: number, next: number = end): number =>
    log ? end * Math.sqrt(end / next) : end + (end / 2 - next / 2);
  extent.add(beyond(sorted[0], sorted[1])).add(beyond(sorted[sorted.length - 1], sorted.at(-2)));
  const axis = makeAxis({ label: given.label, log }, extent);
  const centres = sorted.map(axis.place);
  const even = centres.every((at, cell) => Math.abs(at * cells.length - cell - 0.5) < 0.05);
  if (even && cells.length <= limit) return { axis, pixels: cells.map((cell) => [cell]), pooled: false };
  const pixels = d3.range(limit).map((pixel) => {
    const inside = cells.slice(
      d3.bisectLeft(centres, pixel / limit),
      d3.bisectLeft(centres, (pixel + 1) / limit),
    );
    return inside.length > 0 ? inside : [cells[d3.bisectCenter(centres, (pixel + 0.5) / limit)]];
  });
  return { axis, pixels, pooled: cells.length > limit };
}

export function toPng(
  width: number,
  height: number,
  data: Uint8Array,
  palette: ColourScale["palette"],
): string {
  const png = encode({ width, height, data, palette, channels: 1, depth: 8 }, { zlib: { level: 6 } });
  return `data:image/png;base64,${Buffer.from(png).toString("base64")}`;
}

/** A map as a PNG. A pixel over several cells shows the one farthest from the map's mean, so that no peak is lost. */
export function raster(at: (i: number, j: number) => number, x: Side, y: Side, colours: ColourScale): string {
  const [width, height] = [x.pixels.length, y.pixels.length];
  const [lows, highs] = [new Float64Array(width * height), new Float64Array(width * height)];
  const shade = (value: number): number => {
    const place = colours.axis.place(value);
    return place > 0 ? Math.min(SHADES - 1, Math.floor(place * SHADES)) : 0;
  };
  for (let row = 0; row < height; row++)
    for (let column = 0; column < width; column++) {
      let [low, high] = [Infinity, -Infinity];
      for (const i of x.pixels[column])
        for (const j of y.pixels[height - 1 - row]) {
          const value = at(i, j);
          if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
        }
      const pixel = row * width + column;
      lows[pixel] = low > high ? NaN : shade(low);
      highs[pixel] = low < high ? shade(high) : lows[pixel];
    }
  const mean = d3.mean(lows) ?? 0;
  const data = Uint8Array.from(lows, (low, pixel) =>
    Number.isNaN(low) ? SHADES : highs[pixel] - mean >= mean - low ? highs[pixel] : low,
  );
  return toPng(width, height, data, colours.palette);
}
