import type { Curve } from "@lotka/model";
import type { Point } from "./marks.ts";
import { add, SOFT, type Element } from "./svg.ts";

/** Okabe and Ito's colours for colour-blind readers, with Tol's wine in place of their pale yellow. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#882255"];
const DASHES = ["6 4", "2 3", "9 3 2 3", "12 4"];
/** Circle, square, triangle, diamond, inverted triangle, cross and arrowhead, each about its centre. */
const SHAPES = [
  "m-3.2,0a3.2,3.2 0 1,0 6.4,0a3.2,3.2 0 1,0-6.4,0",
  "m-2.8-2.8h5.6v5.6h-5.6z",
  "m0-4.2l3.8,6.6h-7.6z",
  "m0-4.2l3.6,4.2-3.6,4.2-3.6-4.2z",
  "m0,4.2l3.8-6.6h-7.6z",
  "m-1.2-4h2.4v2.8h2.8v2.4h-2.8v2.8h-2.4v-2.8h-2.8v-2.4h2.8z",
  "m4.2,0l-6.6,3.8v-7.6z",
];

/** How a curve is drawn. No two differ in colour alone. */
export interface Pen {
  readonly colour: string;
  /** Of the line; 0 for none. */
  readonly width: number;
  readonly dash?: string;
  readonly shape?: string;
  /** Whether each datum has the shape, filled. Otherwise a few hollow ones only name the line. */
  readonly everyPoint: boolean;
}

export function choosePens(curves: readonly Curve[]): Pen[] {
  const having = (style: Curve["style"]): number =>
    curves.filter((c) => (c.style ?? "line") === style).length;
  const [solid, dashed, thin] = [having("line"), having("dashed"), having("thin")];
  // A few dashed lines among points, or a single one, are there to compare with, and stay in the background.
  const guides = dashed < curves.length && (dashed === 1 || (solid === 0 && dashed <= DASHES.length));
  let [used, dashes] = [0, 0];
  return curves.map(({ style = "line" }): Pen => {
    if (style === "thin")
      return { colour: thin === curves.length ? COLOURS[0] : "#98a2ad", width: 0.7, everyPoint: false };
    if (style === "dashed" && guides)
      return { colour: SOFT, width: 1.3, dash: DASHES[dashes++], everyPoint: false };
    const [colour, shape] = [COLOURS[used % COLOURS.length], SHAPES[used++ % SHAPES.length]];
    if (style === "dashed") {
      const dash = DASHES[dashes++ % DASHES.length];
      return {
        colour,
        width: 1.5,
        dash,
        shape: dashed > DASHES.length ? shape : undefined,
        everyPoint: false,
      };
    }
    if (style === "line")
      return { colour, width: 1.7, shape: solid > 1 ? shape : undefined, everyPoint: false };
    return { colour, width: style === "points" ? 0 : 1.4, shape, everyPoint: true };
  });
}

export function strokeLine(svg: Element, pen: Pen, d: string): Element {
  const line = { "stroke-width": pen.width, "stroke-dasharray": pen.dash, "stroke-linejoin": "round" };
  return add(svg, "path", { d, fill: "none", stroke: pen.colour, ...line });
}

export function stampShapes(svg: Element, pen: Pen, points: readonly Point[]): Element {
  const d = points.map(([x, y]) => `M${x},${y}${pen.shape ?? SHAPES[0]}`).join("");
  if (!pen.everyPoint) return add(svg, "path", { d, fill: "#fff", stroke: pen.colour, "stroke-width": 1.2 });
  const crowded = points.length > 60;
  return add(svg, "path", {
    d,
    fill: pen.colour,
    "fill-opacity": crowded ? 0.5 : 1,
    stroke: pen.colour,
    "stroke-width": 0.4,
  });
}
