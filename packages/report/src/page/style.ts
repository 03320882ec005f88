export const STYLE = `
:root {
  --ink: #1d232a; --soft: #56606b; --rule: #d9dde2; --wash: #f5f6f8; --link: #0b5c99;
  --good: #13694f; --bad: #b3300c; --caution: #855a00;
  --serif: Charter, "Bitstream Charter", "Iowan Old Style", Georgia, "Liberation Serif", serif;
}
* { box-sizing: border-box; }
body {
  margin: 0 auto; padding: 0 32px 48px; max-width: 1200px; color: var(--ink); background: #fff;
  font: 15px/1.5 "Helvetica Neue", Helvetica, Arial, "Liberation Sans", sans-serif; overflow-wrap: break-word;
}
a { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: 2px; }
nav { display: flex; flex-wrap: wrap; gap: 2px 18px; align-items: baseline; font-size: 14px; }
nav a { color: var(--soft); text-decoration: none; }
nav a:hover, nav a[aria-current] { color: var(--ink); text-decoration: underline; text-underline-offset: 6px; }
body > nav { padding: 14px 0 12px; border-bottom: 1px solid var(--rule); }
body > nav b { font: bold 19px var(--serif); }
body > nav span { color: var(--soft); }
main nav a { color: var(--link); }
h1, h2 { font-family: var(--serif); font-weight: normal; line-height: 1.2; }
h1 { font-size: 34px; margin: 28px 0 10px; }
h2 { font-size: 25px; margin: 44px 0 12px; }
h3 { font-size: 16px; margin: 20px 0 6px; }
h1, h2, h3, figcaption { overflow-wrap: anywhere; }
h1 .status { font-weight: normal; }
h1 .status, p .status { white-space: normal; }
p, ul { margin: 8px 0; max-width: 46em; }
ul { padding-left: 20px; }
.lead { font: 18px/1.45 var(--serif); max-width: 44em; }
.note, small { color: var(--soft); font-size: 13.5px; }
code, pre { font: 12.5px/1.5 ui-monospace, Menlo, Consolas, "Liberation Mono", monospace; }
pre { margin: 8px 0; padding: 10px 12px; background: var(--wash); white-space: pre-wrap; overflow-wrap: anywhere; }
summary { cursor: pointer; color: var(--link); font-size: 14px; }
footer { margin-top: 56px; padding-top: 10px; border-top: 1px solid var(--rule); color: var(--soft); font-size: 13px; }

.status { white-space: nowrap; font-weight: 600; }
.status.good { color: var(--good); }
.status.bad { color: var(--bad); }
.status.caution { color: var(--caution); }
.status.plain { color: var(--soft); }
.callout { margin: 16px 0; padding: 4px 16px; border-left: 3px solid var(--soft); background: var(--wash); }
.callout.bad { border-color: var(--bad); background: #fdf3ef; }
.callout.caution { border-color: #d99a00; background: #fdf8ea; }
.callout pre { padding: 0; background: none; }
.facts { display: flex; flex-wrap: wrap; gap: 6px 32px; margin: 14px 0; }
.facts div { min-width: 0; }
.facts dt { color: var(--soft); font-size: 12.5px; }
.facts dd { margin: 0; }

.scroll { overflow-x: auto; overflow-y: hidden; max-width: 100%; }
table { margin: 10px 0; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
table.wide { width: 100%; }
th, td { padding: 5px 22px 5px 0; text-align: left; vertical-align: baseline; }
th:last-child, td:last-child { padding-right: 0; }
th { color: var(--soft); font-size: 13px; font-weight: normal; border-bottom: 1px solid var(--ink); vertical-align: bottom; }
td { border-bottom: 1px solid #e8ebee; }
tfoot td { border-top: 1px solid var(--soft); border-bottom: 0; font-weight: 600; }
.number { text-align: right; }
td.number, th.number code { white-space: nowrap; }
.lead code { font-size: 0.85em; }
table.wide:has(.prose) td:not(.prose) { width: 1%; }
td.prose { color: var(--soft); }
table.names td:first-child { white-space: nowrap; }
.matrix { font-size: 15px; }
.matrix td { padding-block: 9px; }
.matrix small { display: block; font-weight: normal; }
a:has(> .status) { text-decoration: none; }

.entry, .figures { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px 48px; }
.entry { margin-top: 18px; padding-top: 14px; border-top: 1px solid var(--rule); }
.entry > h3 { grid-column: 1 / -1; }
.entry h3, .entry table, .entry div > p:first-child { margin-top: 0; }
.entry h3 .status { margin-left: 10px; font-size: 14px; }
.entry table { width: 100%; font-size: 13.5px; }
.entry th, .entry td { padding: 3px 0 3px 12px; }
.entry th:first-child, .entry td:first-child { padding-left: 0; }
.verdict { padding: 0 6px; border: 1px solid; border-radius: 3px; color: var(--caution); font-size: 13px; font-weight: 600; white-space: nowrap; }
.verdict.reproduced { color: var(--soft); }
.notes { columns: 2 24em; column-gap: 48px; }
.notes > div { break-inside: avoid; padding: 4px 0; }
h3.part { margin-top: 28px; padding-top: 14px; border-top: 1px solid var(--rule); }
.command code::before { content: "$ "; }
.statement { font: 17px/1.4 var(--serif); }
.figures { row-gap: 32px; margin: 20px 0; }
figure { margin: 0; max-width: 560px; container-type: inline-size; }
figure h3 { margin: 0 0 4px; font-size: 15px; }
figure svg { display: block; width: 100%; height: auto; }
@container (min-width: 440px) { figure svg { font-size: 12.5px; } }
@container (min-width: 510px) { figure svg { font-size: 11.5px; } }
figure input { display: block; width: 70%; margin: 4px auto 8px; accent-color: var(--link); }
figcaption { color: var(--soft); font-size: 13.5px; }
figcaption span { white-space: nowrap; }
button { margin-right: 10px; padding: 3px 0; border: 0; background: none; color: var(--link); font: inherit; cursor: pointer; }
button:hover { text-decoration: underline; }

.equation { display: grid; grid-template-columns: minmax(0, 5fr) minmax(0, 2fr); gap: 0 32px; align-items: center; }
math {
  padding: 10px 2px; width: max-content; font-size: 17px;
  font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", "Noto Sans Math", "DejaVu Math TeX Gyre", math;
}
mtd { padding-block: 0.4ex; }
.tml-left { text-align: left; text-align: -webkit-left; }
.tml-right { text-align: right; text-align: -webkit-right; }
.tml-sml-pad { padding-left: 0.05em; }
.tml-med-pad { padding-left: 0.1em; }
.tml-lrg-pad { padding-left: 0.15em; }

@media screen and (max-width: 860px) {
  body { padding: 0 14px 32px; }
  h1 { font-size: 27px; margin-top: 18px; }
  h2 { font-size: 22px; margin-top: 32px; }
  .lead { font-size: 17px; }
  .facts { gap: 4px 20px; font-size: 14px; }
  .entry, .figures, .equation { grid-template-columns: minmax(0, 1fr); }
  math { font-size: 14px; }
  table, .matrix { width: 100%; font-size: 13px; }
  th, td { padding-right: 9px; }
  th { font-size: 12px; }
  .entry table { font-size: 12.5px; }
  .entry th, .entry td { padding-left: 7px; }
  .matrix td + td small, .matrix td a + small { display: none; }
  .matrix th, .matrix td { padding-right: 5px; }
}
@media screen and (max-width: 560px) {
  table:has(.prose), table:has(.prose) > * { display: block; }
  tr:has(.prose) { display: flex; flex-wrap: wrap; padding: 5px 0; border-bottom: 1px solid #e8ebee; }
  table.wide:has(.prose) td:not(.prose) { width: auto; }
  tr:has(.prose) > * { padding: 0 0 0 10px; border: 0; }
  tr:has(.prose) > :first-child { flex: 1; padding: 0; }
  table.names td:first-child { white-space: normal; }
  tr:has(.prose) > td.prose { flex-basis: 100%; order: 1; padding: 0; }
  th.prose, .optional { display: none; }
}
@media print {
  body { max-width: none; padding: 0; font-size: 10pt; }
  nav a, figure input, button { display: none; }
  a { color: inherit; text-decoration: none; }
  h2, h3 { break-after: avoid; }
  figure, tr, .entry, .equation, .callout { break-inside: avoid; }
  .entry, .figures { column-gap: 20px; }
  .entry table { font-size: 7.5pt; }
  .entry th, .entry td { padding-left: 6px; }
  .equation { display: block; }
  math { font-size: 10pt; }
  .scroll { overflow: visible; }
}
`;
