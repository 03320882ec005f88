/* global DOMParser */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { junitXml } from "../packages/report/src/junit.ts";
import { samplePages } from "../packages/report/test/sample-pages.ts";
import { sampleVerification } from "../packages/report/test/samples.ts";
import { findChromium, pageFaults } from "./support/browser.ts";
import { lotkaJson, root, scratch } from "./support/lotka.ts";

const executablePath = findChromium();
const missing = "no Chromium is on PATH, and LOTKA_CHROMIUM names none";
if (!executablePath && process.env.LOTKA_REQUIRE_BROWSER)
  throw new Error(`LOTKA_REQUIRE_BROWSER is set, but ${missing}.`);
if (!executablePath) process.stderr.write(`Skipped the tests of pages in a browser: ${missing}.\n`);

describe.runIf(executablePath)("in a browser", () => {
  let browser, tab;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
    tab = await browser.newPage();
  });
  afterAll(() => browser?.close());

  async function expectSound(folder, names) {
    for (const name of names) expect.soft(await pageFaults(tab, join(folder, name)), name).toEqual([]);
  }

  const openSample = (name) => tab.goto(pathToFileURL(join(scratch(samplePages("Sample")), name)).href);

  async function save(figure, label) {
    const [download] = await Promise.all([tab.waitForEvent("download"), figure.getByText(label).click()]);
    return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
  }

  /** The text of the first `tag` of an XML document, or the parser's complaint. */
  const xmlText = (xml, tag) =>
    tab.evaluate(
      ([xml, tag]) =>
        new DOMParser().parseFromString(xml, "text/xml").querySelector(`parsererror, ${tag}`).textContent,
      [xml, tag],
    );

  test("the inspection finds each kind of fault", async () => {
    const folder = scratch({
      "bad.html": `<p style="width: 500px">NaN</p><a href="#nowhere">a</a><img src="absent.png"><script>throw Error("thrown")</script>
        <figure><svg><text y="20">one</text><text y="22">two</text><text x="290" y="90">three</text></svg></figure>`,
    });
    const faults = (await pageFaults(tab, join(folder, "bad.html"))).join("\n");
    for (const fault of [
      "pixels wide",
      "NaN",
      "broken link",
      "request",
      "thrown",
      "empty",
      "overlaps",
      "clipped",
    ])
      expect(faults).toContain(fault);
  });

  test("every kind of page is sound, with failures, and with markup and long words in its text", async () => {
    const text = `</script><b id="bold">"a" & 'b'</b> ${"long".repeat(30)}`;
    const pages = samplePages(text);
    const folder = scratch(pages);
    for (const name of Object.keys(pages)) {
      await expectSound(folder, [name]);
      expect(await tab.locator("#bold").count()).toBe(0);
      expect(await tab.textContent("main")).toContain(text);
    }
    expect(await xmlText(junitXml(sampleVerification({ text, failing: true })), "failure")).toContain(text);
  });

  const stored = join(root, "test/stored/format-1/results");
  test.each(readdirSync(stored))("the page of a real %s is sound", async (name) => {
    const folder = scratch();
    await lotkaJson([name.split("-")[0], join(stored, name, "scenario.yaml"), "--out", folder]);
    await expectSound(folder, ["index.html"]);
  });

  test("the slider changes the map and its label, and the map is saved as it is shown", async () => {
    await openSample("run.html");
    const figure = tab.locator("figure:has(input)");
    const image = () => figure.locator("image.data").getAttribute("href");
    const last = await image();
    expect(await figure.locator(".frame-label").textContent()).toBe("Sample = 9");
    await figure.getByRole("slider").press("Home");
    expect(await figure.locator(".frame-label").textContent()).toBe("Sample = 1");
    expect(await image()).not.toBe(last);
    const { name, text } = await save(figure, "Save SVG");
    expect([name, await xmlText(text, ".frame-label")]).toEqual(["sample.svg", "Sample = 1"]);
    expect(text).toContain(await image());
  });

  test("a figure's data is saved as CSV", async () => {
    await openSample("sweep-line.html");
    const { name, text } = await save(tab.locator("figure").first(), "Save CSV");
    expect(name).toBe("growthrate.csv");
    expect(text).toMatch(/^Sample0,growthRate\n0,-1\n0.2,\n[^]*\n2,1\n$/);
  });
});
