import type { Markup } from "../page/markup.ts";

/** One position of a slider: its label, its image and its contour. */
export type SliderFrame = readonly [label: string, image: string, contour: string];

export interface Picture {
  readonly svg: Markup;
  /** What a reader must know of how it was drawn. */
  readonly notes: readonly string[];
  /** The drawing shows the last of them. */
  readonly frames?: readonly SliderFrame[];
}
