import { printable } from "../page/escape.ts";
import { add, FONT, type Attributes, type Element } from "./svg.ts";

const PLAIN = "0123456789−";
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

export const powerOfTen = (exponent: number): string =>
  `10${String(exponent).replace(/./g, (digit) => RAISED[digit === "-" ? 10 : Number(digit)])}`;

function ems(character: string): number {
  if (/[ijl.,:;'|]/.test(character)) return 0.26;
  if (/[ ftrI()[\]/-]/.test(character)) return 0.32;
  if (RAISED.includes(character)) return 0.44;
  if (/[mwMW@%…]/.test(character)) return 0.92;
  if (/[A-Z&]/.test(character)) return 0.72;
  return character > "\u2e7f" ? 1.2 : character > "~" ? 0.66 : 0.57;
}

/** An estimate on the wide side, since no font is at hand to measure with. */
export const textWidth = (text: string): number =>
  FONT * Array.from(text).reduce((sum, character) => sum + ems(character), 0);

/** Text cut to a width, with an ellipsis. */
export function fitText(text: string, width: number): string {
  const characters = Array.from(text.slice(0, 300));
  if (textWidth(characters.join("")) <= width) return text;
  while (characters.length > 1 && textWidth(`${characters.join("")}…`) > width) characters.pop();
  return `${characters.join("")}…`;
}

/** Text on one line if it fits, and else on two. */
export function wrapText(text: string, width: number): string[] {
  const first = fitText(text, width);
  const space = first.lastIndexOf(" ");
  if (first === text || space <= 0) return [first];
  return [text.slice(0, space), fitText(text.slice(space + 1), width)];
}

/** Appends text. Exponents are set in the text's own font, which few fonts allow for the raised digits. */
export function addText(parent: Element, text: string, attributes: Attributes): Element {
  const element = add(parent, "text", attributes);
  const runs = printable(text).split(new RegExp(`([${RAISED}]+)`));
  if (runs.length === 1) return element.text(runs[0]);
  runs.forEach((run, index) => {
    if (run === "") return;
    if (index % 2 === 0) return void add(element, "tspan", { dy: index > 0 ? 5 : undefined }).text(run);
    const digits = run.replace(/./g, (digit) => PLAIN[RAISED.indexOf(digit)]);
    add(element, "tspan", { dy: -5, "font-size": "78%" }).text(digits);
  });
  return element;
}
