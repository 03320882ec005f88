import {
  analysisPage,
  benchmarkPage,
  comparisonPage,
  convergencePage,
  runPage,
  sweepPage,
  verificationPages,
} from "../src/index.ts";
import {
  sampleBench,
  sampleConvergence,
  sampleLines,
  sampleMap,
  sampleModel,
  sampleRun,
  sampleSweep,
  sampleVerification,
} from "./samples.ts";

/** Every kind of page, by file name, with `text` in every place that takes words from outside. */
export function samplePages(text) {
  const model = sampleModel(text);
  const figures = [sampleLines({ text }), sampleMap({ text })];
  return {
    "run.html": runPage({ model, result: sampleRun(text), figures }),
    "analysis.html": analysisPage({ model, result: sampleRun(text), figures }),
    "sweep-line.html": sweepPage({ model, sweep: sampleSweep({ text }) }),
    "sweep-map.html": sweepPage({ model, sweep: sampleSweep({ text, counts: [9, 7, 3] }) }),
    "convergence.html": convergencePage(sampleConvergence(text)),
    "benchmarks-alone.html": benchmarkPage(sampleBench(text)),
    "comparison.html": comparisonPage(sampleBench(text).comparison),
    ...verificationPages({ verification: sampleVerification({ text, failing: true }), ...sampleBench(text) }),
  };
}
