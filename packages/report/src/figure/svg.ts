// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- d3-node ships no types, and importers need ours
/// <reference path="../d3-node.d.ts" />
import { D3Node } from "d3-node";
import { printable } from "../page/escape.ts";
import { Markup } from "../page/markup.ts";

const host = new D3Node();

export const { d3 } = host;

export type Element = ReturnType<D3Node["createSVG"]>;
export type Attributes = Readonly<Record<string, string | number | undefined>>;

/**
 * One drawing serves every screen. It is laid out for text of this size, which is legible when the
 * drawing shrinks to a phone; where it grows, the page's style makes the text smaller.
 */
export const FONT = 14;
export const WIDTH = 480;
export const LINE = 18;
export const INK = "#1d232a";
export const SOFT = "#56606b";

export const round = (value: number): number => Math.round(value * 10) / 10;

export function add(parent: Element, tag: string, attributes: Attributes = {}): Element {
  const child: Element = parent.append(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) child.attr(name, typeof value === "number" ? round(value) : value);
  return child;
}

/** An SVG document that carries all its own styles, so that it can be saved as it is. */
export function drawSvg(title: string, height: number, draw: (svg: Element) => void): Markup {
  const svg = host.createSVG();
  try {
    svg.attr("viewBox", `0 0 ${WIDTH} ${height}`).attr("width", WIDTH).attr("height", height);
    svg.attr("role", "img").attr("fill", INK).attr("font-size", FONT);
    svg.attr("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif");
    add(svg, "title").text(printable(title));
    add(svg, "rect", { width: WIDTH, height, fill: "#fff" });
    draw(svg);
    return new Markup(host.svgString());
  } finally {
    svg.remove();
  }
}
