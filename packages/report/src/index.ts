export { benchmarkPage } from "./benchmark/benchmark-page.ts";
export { comparisonPage } from "./benchmark/comparison-page.ts";
export { convergencePage } from "./convergence/convergence-page.ts";
export { analysisPage } from "./scenario/analysis-page.ts";
export { runPage } from "./scenario/run-page.ts";
export { sweepPage } from "./scenario/sweep-page.ts";
export { verificationPages } from "./verification/verification-pages.ts";
