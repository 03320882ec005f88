import type { HeatmapFigure } from "@lotka/model";
import { printable } from "../page/escape.ts";
import { count, number } from "../page/numbers.ts";
import { Extent } from "./axis.ts";
import { colourScale, SHADES, type ColourScale } from "./colour-scale.ts";
import { contourPath } from "./contour.ts";
import { byFramePeaks } from "./frame-peaks.ts";
import { addUpright, labelLines, makeFrame, widest, type Frame } from "./frame.ts";
import { makeLegend } from "./legend.ts";
import { drawMarks } from "./marks.ts";
import { strokeLine, type Pen } from "./pens.ts";
import type { Picture, SliderFrame } from "./picture.ts";
import { makeSide, raster, toPng } from "./raster.ts";
import { add, drawSvg, FONT, INK, LINE, round, SOFT, WIDTH, type Element } from "./svg.ts";
import { addText, fitText } from "./text.ts";
import { spread } from "./thin.ts";

const HEIGHT = 250;
const MOST_PIXELS = 400;
const MOST_FRAMES = 60;
const BAR = 12;
const CONTOUR: Pen = { colour: INK, width: 1.8, everyPoint: false };

function addImage(svg: Element, href: string, frame: Frame, x: number, width: number): Element {
  const box = { x, y: frame.top, width, height: HEIGHT };
  return add(svg, "image", { href, ...box, preserveAspectRatio: "none", style: "image-rendering:pixelated" });
}

function makeColourBar({ axis, palette }: ColourScale): {
  width: number;
  draw(svg: Element, frame: Frame): void;
} {
  const [ticks, label] = [axis.ticks(5), labelLines(axis, HEIGHT + 12)];
  return {
    width: round(BAR + 22 + widest(ticks) + label.length * (FONT + 2)),
    draw(svg, frame) {
      const shades = Uint8Array.from({ length: SHADES }, (_, row) => SHADES - 1 - row);
      const edge = frame.right + 10 + BAR;
      addImage(svg, toPng(1, SHADES, shades, palette), frame, edge - BAR, BAR);
      for (const { at, text } of ticks) {
        const y = round(frame.bottom - at * HEIGHT);
        add(svg, "path", { d: `M${edge},${y}h3`, stroke: SOFT });
        addText(svg, text, { x: edge + 6, y: y + 4.5, fill: SOFT });
      }
      addUpright(svg, label, WIDTH - 5 - (label.length - 1) * (FONT + 2), frame.top + HEIGHT / 2);
    },
  };
}

/** The places in `values` of the smallest and the largest. */
export function extremeCells({ values }: HeatmapFigure, { min, max }: Extent): number[] {
  return [min, max].map((value) => Array.prototype.indexOf.call(values, value)).filter((cell) => cell >= 0);
}

/** Draws a map with a share `detail` of the most pixels and frames that a figure takes. Undefined if it has no value. */
export function drawHeatmap(given: HeatmapFigure, detail: number): Picture | undefined {
  const scaled = byFramePeaks(given);
  const figure = scaled?.figure ?? given;
  const { slider, values } = figure;
  const extent = new Extent().addAll(values);
  const [across, up] = [figure.x.values.length, figure.y.values.length];
  if (extent.empty || across * up === 0) return undefined;
  const share = detail ** (slider ? 1 / 3 : 1 / 2);
  const [x, y] = [figure.x, figure.y].map((axis) => makeSide(axis, Math.ceil(MOST_PIXELS * share)));
  const colours = colourScale(figure, extent);
  const bar = makeColourBar(colours);
  const legend = makeLegend(colours.contour ? [{ label: colours.contour.label, pen: CONTOUR }] : []);
  const top = legend.height + (slider ? LINE : 0) + 10;
  const frame = makeFrame(x.axis, y.axis, { top, height: HEIGHT, reserved: bar.width });

  const extremes = extremeCells(given, scaled ? new Extent().addAll(given.values) : extent);
  const peaks = extremes.map((cell) => Math.floor(cell / (across * up)));
  const layers = slider?.values.length ?? 1;
  const [columns, rows] = [across, up].map((cells) => spread(cells, MOST_PIXELS * share));
  const frames = spread(layers, MOST_FRAMES * share, peaks).map((layer): SliderFrame => {
    const at = (i: number, j: number): number => values[(layer * across + i) * up + j];
    const peak = scaled ? `, peak ${number(scaled.peaks[layer], 3)}` : "";
    const label = slider
      ? `${fitText(slider.label, scaled ? 100 : 200)} = ${number(slider.values[layer], 5)}${peak}`
      : "";
    const xs = columns.map((i) => frame.x(figure.x.values[i]));
    const ys = rows.map((j) => frame.y(figure.y.values[j]));
    const contour =
      colours.contour && contourPath((i, j) => at(columns[i], rows[j]), xs, ys, colours.contour.value);
    return [printable(label), raster(at, x, y, colours), contour ?? ""];
  });

  const [label, image, contour] = frames[frames.length - 1];
  const svg = drawSvg(figure.title, frame.height, (root) => {
    legend.draw(root);
    addImage(root, image, frame, frame.left, frame.right - frame.left).attr("class", "data");
    if (colours.contour)
      strokeLine(root, CONTOUR, contour).attr("class", "contour").attr("stroke-linecap", "round");
    frame.draw(root, { grid: false });
    bar.draw(root, frame);
    drawMarks(root, figure.marks ?? [], frame);
    const centre = { x: (frame.left + frame.right) / 2, y: top - 9, "text-anchor": "middle" };
    if (slider) add(root, "text", { class: "frame-label", ...centre }).text(label);
  });

  const notes = colours.note ? [colours.note] : [];
  if (scaled) notes.push("Each frame is scaled to its own peak, which stands above it.");
  if (figure.contour && !colours.contour) notes.push(`No ${figure.contour.label} lies in this range.`);
  if (Array.prototype.some.call(values, (value) => !Number.isFinite(value)))
    notes.push("Grey places have no value.");
  if (x.pooled || y.pooled) notes.push(`Thinned from ${across} × ${up} cells, keeping the extremes.`);
  if (frames.length < layers) notes.push(`The slider has ${frames.length} of ${count(layers, "frame")}.`);
  return { svg, notes, frames: frames.length > 1 ? frames : undefined };
}
