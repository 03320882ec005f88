import { stampShapes, strokeLine, type Pen } from "./pens.ts";
import { LINE, round, SOFT, WIDTH, type Element } from "./svg.ts";
import { addText, fitText, textWidth } from "./text.ts";

export interface Legend {
  readonly height: number;
  draw(svg: Element): void;
}

const SAMPLE = 24;
const MOST_ENTRIES = 16;

/** A key above the plot, where it hides no data. Its entries flow into as many rows as they need. */
export function makeLegend(entries: readonly { label: string; pen: Pen }[]): Legend {
  const shown: { label: string; pen?: Pen }[] = entries.slice(0, MOST_ENTRIES);
  if (entries.length > MOST_ENTRIES) shown.push({ label: `and ${entries.length - MOST_ENTRIES} more` });
  let [x, row] = [2, 0];
  const placed = shown.map(({ label, pen }) => {
    const text = fitText(label, WIDTH - SAMPLE - 12);
    const width = SAMPLE + 5 + textWidth(text);
    if (x + width > WIDTH) [x, row] = [2, row + 1];
    const entry = { text, pen, x: round(x), y: 10 + row * LINE };
    x += width + 12;
    return entry;
  });
  return {
    height: entries.length === 0 ? 0 : (row + 1) * LINE + 2,
    draw(svg) {
      for (const { text, pen, x, y } of placed) {
        if (pen?.width) strokeLine(svg, pen, `M${x},${y}h${SAMPLE}`);
        if (pen?.shape) stampShapes(svg, pen, [[x + SAMPLE / 2, y]]);
        addText(svg, text, { x: x + SAMPLE + 5, y: y + 4.5, fill: pen ? undefined : SOFT });
      }
    },
  };
}
