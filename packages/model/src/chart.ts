export interface Scale {
  readonly label: string;
  /** `auto` is logarithmic when the values are positive and span over four decades. Default: linear. */
  readonly log?: boolean | "auto";
  /** Whether only whole numbers have a meaning, and so a tick. Default: false. */
  readonly whole?: boolean;
}

/** A labelled line across a plot, at a value of one axis. */
export interface Mark {
  readonly axis: "x" | "y";
  readonly value: number;
  readonly label: string;
}

interface Titled {
  readonly title: string;
  readonly caption?: string;
  readonly marks?: readonly Mark[];
}

/** A picture as a model declares it: it names outputs, and fields of a result's `fields` or `history`. */
export type Chart = Titled &
  (
    | { readonly kind: "series"; readonly outputs: readonly string[]; readonly y: Scale }
    /** Outputs against another output. */
    | { readonly kind: "phase"; readonly x: string; readonly outputs: readonly string[]; readonly y: Scale }
    /** Fields along their last axis. One with a leading `t` axis is drawn at a few times. */
    | {
        readonly kind: "profile";
        readonly fields: readonly string[];
        readonly y: Scale;
        readonly logX?: boolean;
      }
    /** A field over (t, member): one thin curve a member. */
    | { readonly kind: "paths"; readonly field: string; readonly y: Scale }
    /** A field's last two axes, across and up. A third, leading axis becomes a slider. */
    | { readonly kind: "heatmap"; readonly field: string; readonly log?: boolean | "auto" }
    /** One field's values against another's, such as the two parts of eigenvalues. */
    | { readonly kind: "points"; readonly x: string; readonly y: string }
  );

export interface Curve {
  readonly label: string;
  readonly x: readonly (number | null)[];
  /** Null leaves a gap. */
  readonly y: readonly (number | null)[];
  /** The error bar of each `y`, where it has one. */
  readonly bars?: readonly (number | null)[];
  /** Default: `line`. `thin` curves share one colour and one legend entry. */
  readonly style?: "line" | "dashed" | "points" | "line-points" | "thin";
}

export interface FigureAxis extends Scale {
  readonly values: readonly number[];
}

export interface LineFigure extends Titled {
  readonly kind: "lines";
  readonly x: Scale;
  readonly y: Scale;
  readonly curves: readonly Curve[];
}

export interface HeatmapFigure extends Titled {
  readonly kind: "heatmap";
  readonly x: FigureAxis;
  readonly y: FigureAxis;
  readonly slider?: FigureAxis;
  readonly value: Scale;
  /** Row-major over (slider, x, y). NaN marks a place without a value. */
  readonly values: ArrayLike<number>;
  /** A level to outline, such as a stability boundary. */
  readonly contour?: { readonly value: number; readonly label: string };
}

/** A picture with its numbers filled in, ready to draw. */
export type Figure = LineFigure | HeatmapFigure;
