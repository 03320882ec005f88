import type { BenchResult } from "@lotka/harness/timing/document";
import { benchmarkContent } from "../benchmark/benchmark-page.ts";
import { page } from "../page/page.ts";
import { claimsPage } from "./claims-page.ts";
import { modelPage } from "./model-page.ts";
import { overviewPage } from "./overview-page.ts";
import { BENCHMARKS, CLAIMS, modelFile, OVERVIEW, surround, type Site } from "./site.ts";

export interface VerificationPagesOptions extends Site {
  readonly history?: readonly BenchResult[];
}

/** The verification report, as HTML by file name. The pages link to each other, so they belong in one folder. */
export function verificationPages({ history, ...site }: VerificationPagesOptions): Record<string, string> {
  const { verification, bench } = site;
  const pages: Record<string, string> = { [OVERVIEW]: overviewPage(site), [CLAIMS]: claimsPage(site) };
  for (const model of verification.models) pages[modelFile(model.name)] = modelPage(site, model);
  if (bench)
    pages[BENCHMARKS] = page({
      ...benchmarkContent({ bench, history }),
      bar: surround(site, BENCHMARKS).bar,
    });
  return pages;
}
