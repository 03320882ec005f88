import { shorten } from "./escape.ts";
import { Markup, markup, type Content } from "./markup.ts";
import { SCRIPT } from "./script.ts";
import { STYLE } from "./style.ts";

export interface Page {
  readonly title: string;
  /** In place of the title, at the top of the page. */
  readonly heading?: Content;
  /** What follows the product's name in the top bar: the kind of page, or links to its neighbours. */
  readonly bar: Content;
  readonly body: Content;
  readonly footer?: Content;
}

/** The browser itself then refuses any request. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/** A whole document that needs no other file. */
export function page({ title, heading, bar, body, footer }: Page): string {
  const name = shorten(title, 200);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>${name} · lotka</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<nav><b>lotka</b>${typeof bar === "string" ? markup`<span>${bar}</span>` : bar}</nav>
<main>
<h1>${heading ?? name}</h1>
${body}
</main>
${footer && markup`<footer>${footer}</footer>`}
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.text;
}
