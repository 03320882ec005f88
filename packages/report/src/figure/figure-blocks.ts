import type { Figure } from "@lotka/model";
import { gzipSync } from "node:zlib";
import { shorten } from "../page/escape.ts";
import { markup, type Content, type Markup } from "../page/markup.ts";
import { note, slug } from "../page/parts.ts";
import { drawHeatmap } from "./draw-heatmap.ts";
import { drawLines } from "./draw-lines.ts";
import { figureCsv } from "./figure-csv.ts";
import type { Picture } from "./picture.ts";
import { d3 } from "./svg.ts";
import { pointCount } from "./thin.ts";

/** What all the figures of a page may take, which leaves the text its share of 3 MB. */
const PAGE_BYTES = 2_000_000;
/** About what one value takes in a compressed CSV. */
const VALUE_BYTES = 20;
const ATTEMPTS = 8;

/** Calls `make` with ever less detail until what it makes is small enough. */
function fit<T>(bytes: number, make: (detail: number) => T, size: (made: T) => number): T {
  for (let attempt = 1, detail = 1; ; attempt++) {
    const made = make(detail);
    if (size(made) <= bytes || attempt === ATTEMPTS) return made;
    detail *= Math.min(0.6, (0.8 * bytes) / size(made));
  }
}

const pictureSize = (picture?: Picture): number =>
  picture ? picture.svg.text.length + d3.sum(picture.frames ?? [], (frame) => frame.join().length + 40) : 0;

function slider(label: string, { frames }: Picture): Content {
  if (!frames) return undefined;
  const last = frames.length - 1;
  return markup`<input type="range" min="0" max="${last}" value="${last}" autocomplete="off" aria-label="${shorten(label, 200)}"
aria-valuetext="${frames[last][0]}" data-frames="${JSON.stringify(frames)}">`;
}

function figureBlock(figure: Figure, bytes: number, titled: boolean): Markup {
  const title = shorten(figure.title, 200);
  const heading = titled && markup`<h3>${title}</h3>`;
  const draw = (detail: number): Picture | undefined =>
    figure.kind === "lines"
      ? drawLines({ ...figure, title }, detail)
      : drawHeatmap({ ...figure, title }, detail);
  const picture = fit(0.65 * bytes, draw, pictureSize);
  if (!picture) return markup`<div class="no-figure">${heading}${note("There are no values to draw.")}</div>`;

  const room = Math.max(bytes - pictureSize(picture), 0.2 * bytes);
  const pack = (detail: number): { data: string; note?: string } => {
    const { text, note } = figureCsv(figure, (detail * room) / VALUE_BYTES);
    return { data: gzipSync(text, { level: 4 }).toString("base64"), note };
  };
  const csv = fit(room, pack, ({ data }) => data.length);
  const caption = figure.caption
    ?.replace(/(?<![.?!])$/, ".")
    .replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase());
  const sentences = [caption && shorten(caption, 2000), ...picture.notes, csv.note].filter(Boolean).join(" ");
  return markup`<figure data-name="${slug(title) || "figure"}" data-csv="${csv.data}">${heading}${picture.svg}
${figure.kind === "heatmap" && slider(figure.slider?.label ?? "", picture)}
<figcaption>${sentences} <span><button value="svg">Save SVG</button><button value="csv">Save CSV</button></span></figcaption>
</figure>\n`;
}

/**
 * Draws the figures of one page, so that together they stay within its size. The small ones go first,
 * and leave what they do not use to the large. `untitled` ones stand under a heading that names them.
 */
export function figureBlocks(
  figures: readonly Figure[],
  untitled: readonly Figure[] = [],
): Map<Figure, Markup> {
  const size = (figure: Figure): number =>
    figure.kind === "lines" ? pointCount(figure.curves) : figure.values.length;
  const queue = d3.sort([...figures, ...untitled], size);
  const blocks = new Map<Figure, Markup>();
  let left = PAGE_BYTES;
  queue.forEach((figure, index) => {
    const block = figureBlock(
      figure,
      Math.max(left / (queue.length - index), 10_000),
      !untitled.includes(figure),
    );
    left -= Buffer.byteLength(block.text);
    blocks.set(figure, block);
  });
  return blocks;
}

/** Figures side by side. Without `blocks`, they are taken to be all the figures of the page. */
export const figureGrid = (
  figures: readonly Figure[],
  blocks: Map<Figure, Markup> = figureBlocks(figures),
): Markup => markup`<div class="figures">${figures.map((figure) => blocks.get(figure))}</div>`;
