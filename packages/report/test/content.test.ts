import { describe, expect, test } from "vitest";
import { convergencePage, runPage, sweepPage, verificationPages } from "../src/index.ts";
import { junitXml } from "../src/junit.ts";
import { csvsOf, wordsOf } from "./read-page.ts";
import { samplePages } from "./sample-pages.ts";
import {
  sampleConvergence,
  sampleLines,
  sampleMap,
  sampleModel,
  sampleRun,
  sampleSweep,
  sampleVerification,
} from "./samples.ts";

const model = sampleModel();

test("a run's page gives each value to the digits of its bar", () => {
  expect(wordsOf(runPage({ model, result: sampleRun(), figures: [] }))).toContain("total 1.2346 ± 0.0013");
});

test("a study's page gives the gate, and each verdict with its order", () => {
  const words = wordsOf(convergencePage(sampleConvergence()));
  expect(words).toContain("Does not show order 2");
  expect(words).toContain("Sample ✓ converging 2.00 2 1 62.5 %");
  expect(words).toContain("error ✗ stalled 0.00");
});

describe("a sweep's page", () => {
  test("marks the crossings, and leaves a gap at a failed point", () => {
    const html = sweepPage({ model, sweep: sampleSweep({ counts: [3] }) });
    expect(html).toContain(">Hopf 1</text>");
    expect(csvsOf(html)[0].map(String)).toEqual(["Sample0,growthRate", "0,-1", "1,", "2,1"]);
  });

  test("puts each point of a shard at its own place on the map, and draws the boundary", () => {
    const sweep = sampleSweep({ counts: [5, 3] });
    const html = sweepPage({ model, sweep: { ...sweep, points: sweep.points.slice(2).reverse() } });
    const rows = csvsOf(html)[0]
      .slice(1)
      .filter(([, , value]) => value !== "");
    expect(rows).toHaveLength(13);
    for (const [x, y, value] of rows) expect(Number(value)).toBe(Number(x) + Number(y) - 1);
    expect(html).toMatch(/d="M[^"]+"[^>]*class="contour"/);
  });

  test("says at which value a fourth key is held", () => {
    expect(sweepPage({ model, sweep: sampleSweep({ counts: [2, 2, 2, 3] }) })).toContain("At Sample3 = 1.");
  });
});

describe("the verification report", () => {
  const overview = (verification) => wordsOf(verificationPages({ verification })["index.html"]);

  test("opens with the verdict, the commit and the seed", () => {
    expect(overview(sampleVerification())).toMatch(
      /✓ All 10 checks passed Commit 0123456789ab-dirty .* Seed 7/,
    );
  });

  test("puts the model that failed first", () => {
    expect(overview(sampleVerification({ failing: true }))).toMatch(
      /✗ 6 of 11 checks failed .* Speed second .* first .* Failures/,
    );
  });

  test("does not call a run without checks a pass", () => {
    expect(overview({ ...sampleVerification(), checks: [] })).not.toMatch(/✓|passed/);
  });

  test("has a JUnit case for each check, and a failure for each that failed", () => {
    const xml = junitXml(sampleVerification({ failing: true }));
    expect(xml).toContain('<testsuites name="lotka verify" tests="11" failures="6"');
    expect([xml.match(/<testcase /g).length, xml.match(/<failure /g).length]).toEqual([11, 6]);
  });
});

describe("users' text stays text", () => {
  const text = '=<i id="x">&\u0000\u202e';

  test("in every page and in JUnit XML", () => {
    for (const document of [
      ...Object.values(samplePages(text)),
      junitXml(sampleVerification({ text, failing: true })),
    ]) {
      expect(document).toContain("=&lt;i id=");
      for (const part of ["<i id", "\u0000", "\u202e"]) expect(document).not.toContain(part);
    }
  });

  test("in the CSV of a figure", () => {
    const [[header]] = csvsOf(
      runPage({ model, result: sampleRun(), figures: [sampleLines({ text: "=A1", curves: 1 })] }),
    );
    expect(header).toEqual(["'=A1", "'=A1"]);
  });
});

describe("a page stays under 3 MB", () => {
  const noise = (i) => (Math.sin(i) * 43758.5453) % 1;
  const long = "<&>".repeat(100_000);

  test("for a run of noise, and says what it thinned", () => {
    const figures = [
      sampleLines({ points: 200_000, y: noise }),
      sampleMap({ cells: 128, frames: 100, value: noise }),
    ];
    const result = { ...sampleRun(long), warnings: Array(1000).fill(long) };
    const html = runPage({
      model,
      result,
      figures: [...figures, ...figures.map((figure) => ({ ...figure }))],
    });
    expect(Buffer.byteLength(html)).toBeLessThan(3e6);
    expect(html).toMatch(/Thinned from 600,000 points.*The CSV holds/);
  });

  test("for a large sweep", () => {
    expect(Buffer.byteLength(sweepPage({ model, sweep: sampleSweep({ counts: [400, 400] }) }))).toBeLessThan(
      3e6,
    );
  });

  test("for a table of many quantities, many levels and long names", () => {
    const study = sampleConvergence(long);
    const levels = Array.from({ length: 2000 }, (_, i) => ({ ...study.levels[1], h: 1 / (i + 1) }));
    const quantity = { ...study.quantities[long], errors: levels.map((_, i) => Math.abs(noise(i))) };
    const quantities = Object.fromEntries(
      Array.from({ length: 500 }, (_, i) => [i + long.slice(0, 3000), quantity]),
    );
    expect(Buffer.byteLength(convergencePage({ ...study, levels, quantities }))).toBeLessThan(3e6);
  });
});
