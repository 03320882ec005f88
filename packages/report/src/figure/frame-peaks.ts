import type { HeatmapFigure } from "@lotka/model";
import { Extent, isLog } from "./axis.ts";

/** A frame whose peak is this far below the highest would be nearly blank on a shared linear scale. */
const FAINT = 10;

/** Each frame as a share of its own peak, with those peaks. Nothing where one scale serves all frames. */
export function byFramePeaks(figure: HeatmapFigure): { figure: HeatmapFigure; peaks: number[] } | undefined {
  const { slider, value, contour } = figure;
  if (!slider || contour) return undefined;
  const extent = new Extent().addAll(figure.values);
  if (isLog(value, extent) || !(extent.min >= -1e-3 * extent.max)) return undefined;
  const values = Float64Array.from(figure.values);
  const size = values.length / slider.values.length;
  const frames = slider.values.map((_, layer) => values.subarray(layer * size, (layer + 1) * size));
  const peaks = frames.map((frame) => Math.max(0, new Extent().addAll(frame).max));
  if (!peaks.some((peak) => peak > 0 && FAINT * peak < extent.max)) return undefined;
  frames.forEach((frame, layer) => frame.set(frame.map((cell) => Math.max(0, cell) / (peaks[layer] || 1))));
  return { figure: { ...figure, values, value: { label: `${value.label}, over its peak` } }, peaks };
}
