import { shorten } from "./escape.ts";
import { markup, type Content, type Markup } from "./markup.ts";
import { count } from "./numbers.ts";

export type Tone = "good" | "bad" | "caution" | "plain";

const SIGNS: Readonly<Record<Tone, string>> = { good: "✓", bad: "✗", caution: "△", plain: "○" };

/** A judgement as a sign, a word and a colour, so that any one of them may be lost. */
export const status = (tone: Tone, text: Content): Markup =>
  markup`<span class="status ${tone}"><span aria-hidden="true">${SIGNS[tone]}</span>&nbsp;${text}</span>`;

export const outcome = (passed: boolean): Markup =>
  passed ? status("good", "passed") : status("bad", "failed");

export const code = (text: string): Markup => markup`<code>${shorten(text, 300)}</code>`;

export const link = (href: string, text: Content): Markup => markup`<a href="${href}">${text}</a>`;

export const note = (text: Content): Markup => markup`<p class="note">${text}</p>`;

export const listing = (text: string, length: number = 4000): Markup =>
  markup`<pre>${shorten(text, length)}</pre>`;

export const callout = (tone: Tone, content: Content): Markup =>
  markup`<div class="callout ${tone}">${content}</div>`;

/** Text as an element's id, or as a file's name. */
export const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 100);

export const section = (title: string, ...content: Content[]): Markup =>
  markup`<section id="${slug(title)}"><h2>${title}</h2>${content}</section>\n`;

/** Labelled facts in a row. Those without a value are left out. */
export function facts(entries: Readonly<Record<string, Content>>): Markup {
  const given = Object.entries(entries).filter(([, value]) => value || value === 0);
  return markup`<dl class="facts">${given.map(([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

const MOST_WARNINGS = 30;

export function warningList(warnings: readonly string[]): Content {
  if (warnings.length === 0) return undefined;
  const items = warnings.slice(0, MOST_WARNINGS).map((text) => markup`<li>${shorten(text, 1000)}</li>`);
  const rest = warnings.length - items.length;
  return callout("caution", [
    markup`<p>${status("caution", count(warnings.length, "warning"))}</p><ul>${items}</ul>`,
    rest > 0 && note(`${rest} more are in result.json.`),
  ]);
}

/** Content behind a line that opens it. It opens by itself for printing. */
export const folded = (summary: Content, content: Content): Markup =>
  markup`<details><summary>${summary}</summary>${content}</details>`;

/** One item of a list under its own heading, in two columns where there is room. */
export const entry = (id: string, heading: Content, ...columns: Content[]): Markup =>
  markup`<article class="entry" id="${id}"><h3>${heading}</h3>${columns.map((column) => column && markup`<div>${column}</div>`)}</article>\n`;

/** A commit's hash, cut to the length that people quote. */
export const commitCode = (commit?: string): Content =>
  commit && code(commit.replace(/^([0-9a-f]{12})[0-9a-f]+/, "$1"));
