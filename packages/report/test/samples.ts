/** Invented results that reach every branch of the pages. `text` stands wherever words from outside may. */

const range = (length, at) => Array.from({ length }, (_, index) => at(index));
const axis = (label, length, end = 1) => ({
  label,
  values: range(length, (i) => ((i + 0.5) * end) / length),
});
const machine = (text) => ({ cpu: text, cores: 2, platform: "linux x64", node: "v20.0.0" });

export const sampleModel = (text = "Sample") => ({
  name: "sample",
  title: text,
  description: text,
  citation: text,
  equations: [{ tex: String.raw`\partial_t u + \partial_a u = -\mu(a)\,u`, caption: text }],
  schemes: [{ name: "upwind", description: text, order: 1 }],
  outputs: [
    { name: "total", description: text, kind: "quantity" },
    { name: "steps", description: text, kind: "counter" },
  ],
  analysisOutputs: [
    { name: "total", description: text, kind: "quantity" },
    { name: "growthRate", description: text, kind: "quantity" },
  ],
});

export function sampleLines({
  text = "Totals",
  points = 100,
  curves = 3,
  y = (i, k) => Math.sin(i / 9 + k),
} = {}) {
  const x = range(points, (i) => i / 10);
  return {
    kind: "lines",
    title: text,
    caption: text,
    x: { label: text },
    y: { label: text },
    marks: [{ axis: "x", value: 1, label: text }],
    curves: range(curves, (k) => ({ label: text, x, y: range(points, (i) => y(i, k)) })),
  };
}

export function sampleMap({
  text = "Map",
  cells = 20,
  frames = 5,
  value = (i) => Math.sin(i / 70) ** 2,
} = {}) {
  return {
    kind: "heatmap",
    title: text,
    x: axis(text, cells),
    y: axis(text, cells),
    slider: axis(text, frames, 10),
    value: { label: text },
    values: Float64Array.from({ length: frames * cells * cells }, (_, i) => value(i)),
  };
}

export const sampleRun = (text = "Sample") => ({
  model: "sample",
  scheme: "upwind",
  scenario: { model: "sample", title: text, constants: { [text]: 1 } },
  resolution: { age: 40, time: 80 },
  summary: { total: 1.23456789, steps: 80 },
  errors: { total: 0.00123 },
  series: { t: [0, 2] },
  warnings: [text],
});

/** `growthRate` is the sum of the keys, less 1. The second point fails. */
export function sampleSweep({ text = "Sample", counts = [11] } = {}) {
  const axes = counts.map((count, k) => ({
    key: `${text}${k}`,
    log: false,
    values: range(count, (i) => (2 * i) / Math.max(1, count - 1)),
  }));
  const sets = axes.reduce(
    (all, { key, values }) => all.flatMap((set) => values.map((value) => ({ ...set, [key]: value }))),
    [{}],
  );
  const points = sets.map((set, index) => {
    const sum = Object.values(set).reduce((a, b) => a + b);
    return index === 1
      ? { set, error: text }
      : { set, summary: { growthRate: sum - 1, total: Math.exp(sum) }, warnings: [text] };
  });
  const along = counts.length === 1 ? [axes[0].key] : [];
  return {
    model: "sample",
    command: "analyze",
    scenario: { title: text },
    axes,
    watch: { output: "growthRate", threshold: 0 },
    points,
    crossings: along.map((key) => ({ key, value: 1, frequency: 0.5, kind: "hopf", direction: "rising" })),
    boundaries: along.map((key) => ({ key, value: 0.25, kind: "end", description: text })),
    warnings: [text],
  };
}

export const sampleConvergence = (text = "Sample") => ({
  title: text,
  levels: [
    { h: 8, resolution: { [text]: 5 }, values: {}, failure: text },
    ...[4, 2, 1].map((h) => ({
      h,
      resolution: { [text]: 40 / h },
      seconds: 1 / h,
      values: { [text]: 1 + h * h, flat: 1 },
    })),
  ],
  quantities: {
    [text]: {
      kind: "value",
      verdict: "converging",
      order: 2,
      expected: 2,
      extrapolated: 1,
      gci: 0.625,
      errors: [null, 12, 3, null],
      orders: [null, null, null, 2],
      passed: true,
      note: text,
    },
    flat: {
      kind: "value",
      verdict: "exact",
      errors: [null, 0, 0, null],
      orders: [null, null, null, null],
      passed: true,
    },
    error: {
      kind: "error",
      verdict: "stalled",
      order: 0,
      expected: 2,
      errors: [null, 0.1, 0.1, 0.1],
      orders: [null, null, 0, 0],
      passed: false,
    },
  },
  expected: 2,
  passed: false,
  warnings: [text],
});

function sampleChecks(model, text, passed) {
  const base = {
    model,
    description: text,
    passed,
    failure: passed ? undefined : text,
    seconds: 0.5,
    command: text,
  };
  const measurements = [
    { name: text, value: 1.00002, expected: 1, rtol: 1e-4, passed: true },
    { name: text, value: passed ? 3e-16 : null, atMost: 1e-12, passed },
  ];
  const spacings = [0.1, 0.05, 0.025, 0.0125];
  const norm = (size) => ({
    errors: spacings.map((h) => size * h * h),
    pairOrders: [null, 2, 2, 2],
    order: 2,
    verdict: "converging",
  });
  const study = {
    ...base,
    kind: "study",
    scheme: "upwind",
    axes: ["age"],
    measures: "errors",
    decides: "L1",
    expected: 2,
    accepts: [1.9, 3],
    bound: 1e-3,
    floor: 1e-13,
  };
  const property = { ...base, kind: "property", runs: 40, measurements };
  return [
    {
      ...study,
      name: "age",
      order: 2,
      finestError: 1.6e-4,
      levels: spacings.map((h) => ({ h, set: {} })),
      norms: { L1: norm(1), L2: norm(2), max: norm(5) },
    },
    ...(passed ? [] : [{ ...study, name: "threw", levels: [], norms: {} }]),
    { ...property, name: "positivity", about: "invariant", scenario: passed ? undefined : `title: ${text}` },
    { ...property, name: "error-bars", about: "error bars" },
    { ...property, name: "work", about: "work" },
    {
      ...base,
      kind: "claim",
      name: "table-2",
      statement: text,
      verdict: "corrected",
      finding: text,
      measurements,
    },
  ];
}

/** Two models. With `failing`, every check of the second fails. */
export function sampleVerification({ text = "Sample", failing = false } = {}) {
  const names = ["first", "second"];
  const checks = names.flatMap((name) => sampleChecks(name, text, !failing || name === "first"));
  const points = range(40, (i) => ({
    model: names[i % 2],
    scheme: "upwind",
    error: 10 ** (-i / 5),
    bar: i === 7 ? undefined : (1 + (i % 7)) * 10 ** (-i / 5),
  }));
  const map = sampleMap({ text, value: (i) => (i % 50 === 0 ? NaN : i) });
  return {
    checks,
    models: names.map((name) => ({
      ...sampleModel(text),
      name,
      notes: [{ statement: text, verdict: "in part", finding: text }],
      figures: JSON.parse(JSON.stringify([sampleLines({ text }), { ...map, values: [...map.values] }])),
      workCounts: [{ workload: text, scheme: "upwind", counter: "steps", committed: 1000, measured: 1010 }],
    })),
    calibration: { points, bars: 39, coverage: 1, medianRatio: 4 },
    seed: 7,
    commit: "0123456789abcdef0123456789abcdef01234567-dirty",
    version: "0.1.0",
    date: "2025-03-04T05:06:07.000Z",
    machine: machine(text),
    seconds: 12,
  };
}

export function sampleBench(text = "Sample") {
  const stamp = { date: "2025-03-04T05:06:07.000Z", commit: "89abcde", machine: machine(text) };
  const curve = (solver, order) => ({
    solver,
    points: range(5, (i) => ({ seconds: 4 ** i / 1000, error: 2 ** (-order * i) })),
  });
  const bench = {
    ...stamp,
    cases: [
      {
        name: text,
        model: "first",
        solver: "upwind",
        size: "usual",
        seconds: 0.02,
        interval: [0.019, 0.022],
        samples: 20,
        peakBytes: 9e7,
        counts: { steps: 1000 },
      },
      { name: "baseline", model: "first", solver: "C", size: "usual", unavailable: text },
    ],
    ratios: [
      { name: text, description: text, value: 1.8, atLeast: 1.6, met: true },
      { name: "unmeasured", description: text, value: null, atMost: 2, note: text },
    ],
    workPrecision: [
      {
        model: "first",
        name: text,
        description: text,
        curves: [curve(text, 1), curve("second order", 2), { solver: "C", points: [], unavailable: text }],
      },
    ],
  };
  const history = range(4, (i) => ({
    ...bench,
    cases: [{ ...bench.cases[0], seconds: 0.02 + i / 1000 }],
    ratios: [{ ...bench.ratios[0], value: 1.7 + i / 30 }],
  }));
  const comparison = {
    ...stamp,
    against: { ref: text, commit: "0123456" },
    passed: false,
    cases: [
      { name: "new", verdict: "only here", note: text },
      { name: text, verdict: "slower", ratio: 1.3, pValue: 0.002, pairs: 10 },
    ],
  };
  return { bench, history, comparison };
}
