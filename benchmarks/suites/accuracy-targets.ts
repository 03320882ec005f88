/** A method of lines in SciPy, which has the scenario of the model's `workPrecision` written in. */
export interface SciPyTarget {
  readonly error: number;
  readonly file: string;
  /** From cheap to costly: the arguments that the file lists. */
  readonly levels: readonly (readonly number[])[];
}

/** The errors at which a model's default scheme is compared. A model without an entry still gets its diagram. */
export const ACCURACY_TARGETS: Readonly<Record<string, { paper?: number; scipy?: SciPyTarget }>> = {
  locust: {
    paper: 0.1,
    scipy: {
      error: 1e-3,
      file: "locust_scipy.py",
      levels: [12, 18, 24, 32, 40, 48, 56].map((x) => [2 * x, x, 1e-3]),
    },
  },
  hierarchical: { paper: 1e-6 },
  "adaptive-dynamics": { paper: 0.01 },
  "mosquito-control": {
    scipy: {
      error: 1e-4,
      file: "mosquito_control_scipy.py",
      levels: [25, 50, 100, 141, 200, 400].map((cells) => [cells, 1e-5]),
    },
  },
  "juvenile-adult": {
    scipy: {
      error: 1e-4,
      file: "juvenile_adult_scipy.py",
      levels: [12, 25, 50, 100, 200, 400].map((cells) => [cells, 1e-4]),
    },
  },
};
